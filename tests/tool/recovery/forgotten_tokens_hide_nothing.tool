program P {}

class A {
  def f(n: Int, b: Bool): Int = {
    b = !b                      // error: expected `;`
    n = "text";                 // error: must be `Int`
    while (0 < n  n = n - 1;    // error: but found `n`
    println(this.f(n, b);       // error: but found `;`
    return m;                   // error: there is no variable `m`
  }

  def g(): Int = { return true; }   // error: must be `Int`
}
