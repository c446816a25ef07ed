class Main {
  main() : Object { {
    1 +;                                  -- error: expected an expression
    if true { 1; 2; } else { 3; } fi;     -- error: expected `then`
    while true { 1; } pool;               -- error: expected `loop`
    (1;                                   -- error: expected `)`
    1 + true;                             -- error: an operand of `+` must be `Int`
  } };
};
