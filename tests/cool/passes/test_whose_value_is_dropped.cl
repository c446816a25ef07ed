-- Passes replace an `and` with a choice between values, which could not stand as a statement.
class Main inherits IO {
  left : Main;
  right : Main;

  mark(a[] : Int, n : Int, k : Int, side : Int) : Object {
    let i : Int, p : Main in {
      while i < n loop {
        if side = n then p <- self
        else i < k and (if side < n then 0 < k and { p <- left; true; }
                        else 0 < k and { p <- right; true; } fi) fi;
        a[i] <- 1;
        i <- i + 1;
      } pool;
      p;
    }
  };

  probe(a[] : Int, b[] : Int, c[] : Int, i : Int) : Int {{
    a[i] = 1 and b[i] = 1 and c[i] = 1;  -- runtime error: index 3 is outside an array of length 2
    a[i] = 1 or { out_string("never\n"); true; };
    a[i] = 0 or { out_string("once\n"); true; };  -- expect: once
    0;
  }};

  main() : Object {
    let a : Int[40], short : Int[2] in {
      mark(a, 40, 5, 1);
      probe(a, a, a, 3);
      probe(a, a, short, 3);
    }
  };
};
