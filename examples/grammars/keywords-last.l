/* A usual mistake: the keyword comes after the rule for names, and never wins. */
%x COMMENT
%%
[a-z]+              return ID;
"print"             return PRINT;
[0-9]+              return NUM;
"<="                return LE;
[ \t\n]+            ;
"/*"                BEGIN(COMMENT);
<COMMENT>"*/"       BEGIN(INITIAL);
<COMMENT>.|\n       ;
.                   return yytext[0];
