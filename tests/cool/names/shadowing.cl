class Main inherits IO {
  x : Int <- 1;
  f(x : Int) : Int { let x : Int <- x + 1, x : Int <- x * 10 in case x + 3 of x : Int => x; esac };
  main() : Object { {
    out_int(f(x + 1)).out_string("\n");                   -- expect: 33
    let x : String <- "s" in out_string(x);
    let x : Int <- x + x in { x <- x + 1; out_int(x); };
    out_int(x);                                           -- expect: s31
  } };
};
