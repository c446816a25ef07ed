class Base { inherited : Int; };
class Main inherits Base {
  inherited : Int;                   -- error: attribute `inherited` is already declared in class `Base`
  own : Int;
  own : Int;                         -- error: attribute `own` is declared twice
  f(a : Int, a : Int) : Int { a };   -- error: parameter `a` is declared twice
  f() : Int { 0 };                   -- error: method `f` is declared twice
  main() : Object { 0 };
};
