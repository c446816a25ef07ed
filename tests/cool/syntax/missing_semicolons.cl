class First {
  count : Int       -- error: expected `;` after `Int`
  other : Int;
  f() : Int { 1 }   -- error: expected `;` after `}`
  g() : Int { 2 };
}                   -- error: expected `;` after `}`
class Main {
  main() : Object { {
    (new First).f()  -- error: expected `;` after `)`
    (new First).g();
    1               -- error: expected `;` after `1`
  } };
}                   -- error: expected `;` after `}`
