/* The longest match wins, and of equally long ones the first. */
%x COMMENT
%%
"print"             return PRINT;
[a-z]+              return ID;
[0-9]+              return NUM;
"<="                return LE;
[ \t\n]+            ;
"/*"                BEGIN(COMMENT);
<COMMENT>"*/"       BEGIN(INITIAL);
<COMMENT>.|\n       ;
.                   return yytext[0];
