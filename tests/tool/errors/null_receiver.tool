program P { do(new A().f()); }
class A {
  var other: A;
  def say(): Int = { println("argument"); return 1; }  // expect: argument
  def g(n: Int): Int = { return n; }
  def f(): Int = { return other.g(this.say()); }       // runtime error: cannot call a method on null
}
