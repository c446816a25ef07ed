program P {}
class A {
  def early(n: Int): Int = {
    if (n < 0) return 0;  // error: only be the last statement // hint: keep the result in a variable
    return n;
  }
  def both(n: Int): Int = {
    if (n < 0) {
      return 0;           // error: only be the last statement
    } else {
      return 1;           // error: only be the last statement
    }
  }
  def none(n: Int): Int = {
    println(n);
  }                       // error: ends without `return`
  def bare(): Int = {
    return;               // error: expected an expression // hint: returns a value
  }
  def after(): Int = {
    return 1;
    println(2);           // error: nothing can follow
  }
}
