/* After a mistake, skip to the next `;` and go on. */
%token ID NUM
%%
program: %empty
       | program stmt
       ;
stmt: ID '=' NUM ';'
    | error ';'
    ;
