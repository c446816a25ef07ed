class Base inherits IO {
  a(x : Int) : Int { x };
  b(x : Base) : Int { 0 };
  c() : Object { 0 };
  d() : SELF_TYPE { self };
  e(x[] : Int) : Int { 0 };
};
class Main inherits Base {
  a() : Int { 0 };                  -- error: `a` has 0 parameters, but the method it overrides has 1
  b(x : Object) : Int { 0 };        -- error: changes a parameter from `Base` to `Object`
  c() : Int { 0 };                  -- error: changes the result from `Object` to `Int`
  d() : Main { self };              -- error: changes the result from `SELF_TYPE` to `Main`
  e(x : Int) : Int { 0 };           -- error: changes a parameter from `Int[]` to `Int`
  out_int(s : String) : SELF_TYPE { self };  -- error: changes a parameter from `Int` to `String`
  main() : Object { 0 };
};
