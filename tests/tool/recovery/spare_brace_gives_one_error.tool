program P {}

class A {
  def f(n: Int): Int = {
    if (0 < n)
      n = n - 1;
    }                           // error: ends without `return` // note: seems to have no
    return n;
  }

  def g(): Int = { return 1; }
}
