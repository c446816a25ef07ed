/* The bracket that opened and the bracket that closes tell a row from a column. One token of
   lookahead is enough, but only if the parser remembers how it came to the ID. */
%token ID
%%
cell: '(' row ')'
    | '(' column ']'
    | '[' row ']'
    | '[' column ')'
    ;
row: ID ;
column: ID ;
