class Base { };
class Heir extends Base { };        -- error: but found `extends` -- hint: write `inherits`
class Main {
  a() { 1 };                        -- error: expected `:` -- hint: a method declares its result type
  b() : Int { return 1 };           -- error: COOL has no `return`
  c() : Int { -1 };                 -- error: expected an expression -- hint: write `~`
  d() : Base { new Base(1) };       -- error: but found `(` -- hint: `new` takes no arguments
  e() : Int { let x <- 1 in x };    -- error: expected `:` -- hint: a declaration gives the type
  f() : Int { a() <- 1 };           -- error: but found `<-` -- hint: can be assigned
  g() : Int { 1 /* one */ };        -- error: but found `*` -- hint: a comment is
  h() : Int { let a : Int; b : Int in a };  -- error: but found `;` -- hint: between its bindings
  main() : Object { 0 };
};
