// c has: rt_add\(A_get\(self\), A_get\(self\)\)
// c has: t1 = self->n;
program P { println(new A().f()); }
class A {
  var n: Int;
  def get(): Int = { return n; }
  def bump(): Int = { n = n + 1; return n; }
  def f(): Int = {
    println(this.get() + this.get());  // expect: 0
    return n + this.bump();            // expect: 1
  }
}
