-- The element is held in a local all through the loop, and so also in its step.
-- c has: gathered
class Main inherits IO {
  readInStep(s[] : Int, a[] : Int, n : Int) : Int {
    let i : Int, total : Int in {
      s[0] <- 0;
      for (i <- 0; i < n; { total <- total + s[0]; i <- i + 1; }) loop s[0] <- s[0] + a[i] pool;
      total;
    }
  };

  storeInStep(s[] : Int, a[] : Int, n : Int) : Int {
    let i : Int, last : Int in {
      s[0] <- 0;
      for (i <- 0; i < n; { s[0] <- s[0] + last; i <- i + 1; }) loop last <- a[i] pool;
      s[0];
    }
  };

  main() : Object {
    let s : Int[1], a : Int[40], i : Int in {
      for (i <- 0; i < 40; i <- i + 1) loop a[i] <- i pool;
      out_int(readInStep(s, a, 40)).out_string("\n");   -- expect: 10660
      out_int(storeInStep(s, a, 40)).out_string("\n");  -- expect: 780
    }
  };
};
