// c has: if \(0 < n\) \{\n    RT_CHECK_STACK
// c has: A_start\(A \*self\) \{\n  (?!RT_CHECK_STACK)
// collect every: 10000
program P { println(new A().start()); }  // expect: 50000
class A {
  def start(): Int = { return this.down(50000); }
  def down(n: Int): Int = {
    if (0 < n) n = this.down(n - 1) + 1;
    return n;
  }
}
