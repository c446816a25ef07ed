program P {}
class A {
  var n: Int          // error: expected `;` after `Int` // column: 13
  def f(): Int = {
    n = n + 1         // error: expected `;` after `1` // column: 14
    println(n)        // error: expected `;` after `)`
    n = -1;           // error: no unary minus
    return n          // error: expected `;` after `n`
  }
}
