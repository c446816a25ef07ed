/* One ambiguous rule, settled by declarations. A later line binds tighter. */
%token NUM
%nonassoc '<'
%left '+' '-'
%left '*' '/'
%right '^'
%%
expr: expr '<' expr
    | expr '+' expr
    | expr '-' expr
    | expr '*' expr
    | expr '/' expr
    | expr '^' expr
    | '(' expr ')'
    | NUM
    ;
