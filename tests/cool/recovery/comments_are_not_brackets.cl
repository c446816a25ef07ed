class Main {
  f() : Int { 1 + (* one of } these *) };  -- error: expected an expression
  main() : Object { 2 * };                 -- error: expected an expression
};
