class Main {
  f() : Object { let a : Int in a + };  -- error: expected an expression
  g(a : Int, b : Int) : Int { a * };    -- error: expected an expression
  main() : Object { 0 };
};
