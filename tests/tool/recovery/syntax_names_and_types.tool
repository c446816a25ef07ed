program P {}
class A {
  def f(n: Int): Int = {
    n = (n + ;        // error: expected an expression, but found `;`
    n = missing;      // error: no variable `missing`
    if (n) n = 1;     // error: must be `Bool`
    return n;
  }
}
