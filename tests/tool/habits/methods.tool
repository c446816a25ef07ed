program P {}
class A {
  int twice(int n) { return n + n; }        // error: declared with `def` // hint: def twice(...): Int
  def f(Int n): Int = { return n; }         // error: expected `)` or a name
  def g(int n): Int = { return n; }         // error: expected `:` // hint: write the name first
  def h(): Int { return 1; }                // error: expected `=` after `Int`
}
