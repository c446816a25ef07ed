program P {
  println(count);            // error: no variable `count` // hint: the entry point has no variables
  do(this);                  // error: no `this` in the program's entry point
}
class A {
  var total: Int;
  def f(a: Int, a: Int): Int = { return 1; }  // error: parameter `a` is declared twice
  def g(n: Int): Int = {
    var n: Int;              // error: local `n` has the name of a parameter
    var m: Int;
    var m: Int;              // error: variable `m` is declared twice
    m = totla;               // error: no variable `totla` // hint: did you mean `total`?
    m = totla + 1;
    m = g;                   // error: no variable `g` // hint: `this.g(...)`
    do(A);                   // error: no variable `A` // hint: `new A()`
    return super.g(1);       // error: no variable `super` // hint: Tool has no `super`
  }
}
