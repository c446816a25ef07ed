class Main {
  a : Object <- break;                    -- error: `break` is not in the body of a loop
  main() : Object { {
    CONTINUE;                             -- error: `CONTINUE` is not in the body of a loop
    for (continue; true; 0) loop 0 pool;  -- error: `continue` is not in the body of a loop
    while true loop break <- 1 pool;      -- error: there is no variable `break`
  } };
};
