program P {}
class A {
  var n: Int;
  def f(a: A, cells: Int[]): Int = {
    a = null;              // error: Tool has no `null`
    n = this.n;            // error: expected `(` // hint: without `this.`
    n = a.n;               // error: expected `(` // hint: only methods
    n = cells.length();    // error: found `(` // hint: `.length` alone
    a = new A(3);          // error: expected `)` // hint: takes no arguments
    a = new A[3];          // error: expected `(` // hint: `new Int[n]`
    return n;
  }
}
