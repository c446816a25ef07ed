/* One token, two precedences. NEG is never read: it only names a level for %prec. */
%token NUM
%left '-'
%left '*'
%precedence NEG
%right '^'
%%
expr: expr '-' expr
    | expr '*' expr
    | expr '^' expr
    | '-' expr %prec NEG
    | NUM
    ;
