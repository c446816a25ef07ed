/* Everything that could mislead a reader of grammars: %left 'x' in a comment, and so on. */
%{
/* %% */
%}
%code { static const char* const brace = "}"; }
%union { int number; }
%token <number> NUM 300 "number" IF "if" THEN "then" ELSE "else"
%token ID UNUSED TAG "</script><b>é"
%token END 0 "end of file"
%nonassoc '<'
%left '+'
      '-'
%precedence NEG
%%
program: %empty | program stmt
stmt[result]: IF expr[test] THEN stmt
    | "if" expr "then" stmt "else" stmt
    | expr { (void)brace; /* } | */ } ';' { (void)'}'; }
    | error ';' { yyerrok; }
    | '{' program '}'
    | '{' error '}'
    | first '!' | second '!'
    | '\n' | '\'' | TAG
    ;
useless: useless ID ;
first: ID ;
second: ID ;
expr: expr '<' expr
    | expr '+' expr
    |
      expr '-' expr
    | '-' expr %prec NEG
    | NUM
    ;
%%
/* expr: not a rule */
