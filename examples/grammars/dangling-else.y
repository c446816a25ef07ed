/* After two `if`s, which one does an `else` belong to? */
%token IF "if" THEN "then" ELSE "else" ID
%%
stmt: "if" ID "then" stmt
    | "if" ID "then" stmt "else" stmt
    | ID
    ;
