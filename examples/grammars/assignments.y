/* A language for the lesson on the lexer. Its Flex file is assignments.l. */
%token ID NUM PRINT LE "<="
%nonassoc '<' "<="
%left '+'
%%
program: %empty | program stmt ;
stmt: ID '=' expr ';'
    | PRINT expr ';'
    ;
expr: expr '<' expr | expr "<=" expr | expr '+' expr | ID | NUM ;
