-- flags: --std=stanford
class Main {
  public a : Int;                      -- error: `public` is an extension
  private b : Int;                     -- error: `private` is an extension
  c : Int[2];                          -- error: an array is an extension
  d : Int;;                            -- error: a doubled `;` is an extension
  f(e[] : Int) : Int { 0 };            -- error: an array parameter is an extension
  main() : Object { {
    c[0];                              -- error: indexing an array is an extension
    self.a;                            -- error: an attribute after `.` is an extension
    1 % 2;                             -- error: the operator `%` is an extension
    1 > 2;                             -- error: the operator `>` is an extension
    1 >= 2;                            -- error: the operator `>=` is an extension
    true and true;                     -- error: the operator `and` is an extension
    true or true;                      -- error: the operator `or` is an extension
    TRUE;                              -- error: `TRUE` is an extension
    FALSE;                             -- error: `FALSE` is an extension
    for (0; true; 0) loop 0 pool;      -- error: `for` is an extension
    while true loop break pool;        -- error: `break` is an extension
    while true loop CONTINUE pool;     -- error: `CONTINUE` is an extension
    while true loop 0; pool;           -- error: a `;` before `pool` is an extension
    while true loop { 0 } pool;        -- error: leaving out the last `;` of a block is an extension
  } };
};
