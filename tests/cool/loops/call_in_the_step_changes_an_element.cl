-- `bump` changes `w[0]` between rounds, so that cannot be read once before the loop.
class Main inherits IO {
  a : Int[3];
  w : Int[1];
  calls : Int;
  bump() : Int { { w[0] <- w[0] + 1; calls <- calls + 1; } };
  fill(n : Int) : Int { let i : Int in {
    for (i <- 0; i < n; { bump(); i <- i + 1; }) loop a[i] <- w[0] pool;
    a[2]; } };
  main() : Object { out_int(fill(3)) };  -- expect: 2
};
