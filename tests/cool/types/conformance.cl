class Base { };
class Heir inherits Base { };
class Main {
  heir : Heir <- new Base;          -- error: the initial value of `heir` must be `Heir`, but this is `Base`
  take(h : Heir) : Heir { {
    h;
    new Base;                       -- error: the result of `take` must be `Heir`, but this is `Base`
  } };
  main() : Object { {
    heir <- new Base;               -- error: the value for `heir` must be `Heir`
    take(new Base);                 -- error: argument 1 of `take` must be `Heir`
    let n : Int <- "one" in n;      -- error: the initial value of `n` must be `Int`, but this is `String`
    (new Base)@Heir.copy();         -- error: the object before `@` must be `Heir`, but this is `Base`
  } };
};
