class Main {
  a : Bool <- 1 == 2;         -- error: COOL has no `==` -- hint: to compare, write `=`
  b : Bool <- 1 != 2;         -- error: COOL has no `!=` -- hint: not a = b
  c : Bool <- 1 <> 2;         -- error: COOL has no `<>`
  d : Bool <- a && b;         -- error: COOL has no `&&`
  e : Bool <- a || b;         -- error: COOL has no `||`
  f : Bool <- !a;             -- error: COOL has no `!` -- hint: write `not`
  g : Int := 1;               -- error: COOL has no `:=` -- hint: write `<-`
  // remark                   -- error: COOL has no `//`
  main() : Object { 0 };
};
