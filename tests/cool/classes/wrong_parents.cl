class A inherits Int { };        -- error: class `A` cannot inherit from `Int`
class B inherits Bool { };       -- error: cannot inherit from `Bool`
class C inherits String { };     -- error: cannot inherit from `String`
class D inherits SELF_TYPE { };  -- error: the parent of a class cannot be `SELF_TYPE`
class E inherits Mian {          -- error: there is no class `Mian` -- hint: did you mean `Main`?
  f() : Main { if inherited then self else also_inherited() fi };
};
class Main { main() : Object { 0 }; };
