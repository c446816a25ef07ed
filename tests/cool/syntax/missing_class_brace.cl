class First {
  f() : Int { 1 };  -- error: expected `}` after `;`
class Main {
  main() : Object { 1 + };  -- error: expected an expression
};
