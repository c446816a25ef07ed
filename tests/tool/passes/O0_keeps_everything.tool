// flags: -O0
// c has: A_unused
// c has: \(uint32_t\)0 - 1\)
// c has: rt_new\(A
program P { println(new A().f()); }  // expect: -1
class A {
  def f(): Int = { return 0 - 1; }
  def unused(): Int = { return 2; }
}
