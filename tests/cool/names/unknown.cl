class Other { hidden : Int; };
class Main {
  total : Int;
  size() : Int { 0 };
  main() : Object { {
    totl;                         -- error: there is no variable `totl` -- hint: did you mean `total`?
    size;                         -- error: no variable -- hint: write `size(...)`
    this;                         -- error: no variable -- hint: did you mean `self`?
    null;                         -- error: no variable -- hint: `isvoid`
    super;                        -- error: no variable -- hint: self@Parent
    hidden <- 1;                  -- error: there is no variable `hidden`
    let a : Int <- a in 0;        -- error: there is no variable `a`
    let b : Int in 0; b;          -- error: there is no variable `b`
    case 1 of c : Int => 0; d : Bool => c; esac;  -- error: there is no variable `c`
  } };
};
