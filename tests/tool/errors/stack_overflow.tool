program P { do(new A().f(0)); }
class A {
  def f(n: Int): Int = { return 1 + this.f(n + 1); }  // runtime error: stack overflow
}
