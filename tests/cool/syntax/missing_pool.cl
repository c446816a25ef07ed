class Main {
  f() : Object {
    while true loop { 1; }  -- error: expected `pool` after `}`
  };
  main() : Object { {
    while true loop 1;      -- error: expected `pool` after `1`
    2;
  } };
};
