program P {
  println(1 +);                 // error: expected an expression
}

class A {
  def f(n: Int): Int = {
    while (0 < n) {             // note: is still open
      n = n - 1;
    return n;                   // error: `return` can only be the last statement
  }

  def g(): Int = {
    var x: Int;
    return x;
  }
}

class B {
  var y: Int;
  def h(): Int = { return y; }
}
