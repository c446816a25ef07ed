class Base { };
class Main inherits Base {
  twice(n : Int) : Int { n + n };
  main() : Object { {
    twise(1);               -- error: class `Main` has no method `twise` -- hint: did you mean `twice`?
    twice();                -- error: `twice` takes 1 argument, but 0 were given
    "a".substr(1);          -- error: `substr` takes 2 arguments, but 1 was given
    "a".concat(1);          -- error: argument 1 of `concat` must be `String`
    1.length();             -- error: class `Int` has no method `length`
    self@Base.twice(1);     -- error: class `Base` has no method `twice`
    out_int(1);             -- error: has no method `out_int` -- hint: it is a method of `IO`
    "a".length;             -- error: has no attribute `length` -- hint: write `length(...)`
  } };
};
