class Main {
  a : Int <- ;                     -- error: expected an expression
  f(x Int) : Int { { x; x; } };    -- error: but found `Int`
  g() : Int { 1 + * 2 };           -- error: expected an expression
  main() : Int { a + f(1) + g() + missing };  -- error: there is no variable `missing`
};
