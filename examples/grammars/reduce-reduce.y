/* `a[]b;` declares an array and `a[1];` reads one. No sentence has two trees, but at the `[` the
   parser must already say what `a` is. */
%token ID NUM
%%
stmt: type '[' ']' ID ';'
    | variable '[' NUM ']' ';'
    ;
type: ID ;
variable: ID ;
