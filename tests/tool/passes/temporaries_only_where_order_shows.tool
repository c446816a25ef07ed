// c has: \)A_get\(self\) \+ A_get\(self\)\)
// c has: int32_t n = self->n;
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
