-- The arguments of `max` are worked out first, and so see t before the receiver sets it.
-- c has: margin
class Main inherits IO {
  max(p : Int, q : Int) : Int { if p < q then q else p fi };

  fill(a[] : Int, b[] : Int, n : Int) : Int {
    let x : Int, t : Int in {
      for (x <- 0; x < n; x <- x + 1) loop {
        t <- 1;
        if 0 < x and x < n - 1 then b[x] <- { t <- 50; self; }.max(t, a[x - 1]) else 0 fi;
      } pool;
      b[5];
    }
  };

  main() : Object {
    let a : Int[40], b : Int[40] in out_int(fill(a, b, 40)).out_string("\n")  -- expect: 1
  };
};
