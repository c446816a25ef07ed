class Main {
  main() : Object { {
    if 1 then 2 else 3 fi;          -- error: the condition of `if` must be `Bool`
    while "x" loop 0 pool;          -- error: the condition of `while` must be `Bool`
    for (0; 1; 2) loop 0 pool;      -- error: the condition of `for` must be `Bool`
    "a" + "b";                      -- error: an operand of `+` must be `Int` -- hint: concat
    1 * true;                       -- error: an operand of `*` must be `Int`, but this is `Bool`
    "a" <= "b";                     -- error: an operand of `<=` must be `Int`
    not 1;                          -- error: the operand of `not` must be `Bool`
    ~true;                          -- error: the operand of `~` must be `Int` -- hint: write `not`
    1 or true;                      -- error: an operand of `or` must be `Bool`
    1 + while false loop 1 pool;    -- error: must be `Int`, but this is `Object`
  } };
};
