/* Is 1 - 2 - 3 equal to (1 - 2) - 3 or to 1 - (2 - 3)? This grammar allows both. */
%token NUM
%%
expr: expr '-' expr
    | NUM
    ;
