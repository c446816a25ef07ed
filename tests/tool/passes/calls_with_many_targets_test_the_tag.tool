// c has: switch \(rt_tag_of\(self\)\)
program P { println(new A().twice() + new B().twice() + new C().twice()); }  // expect: 12
class A {
  def n(): Int = { return 1; }
  def twice(): Int = { return 2 * this.n(); }
}
class B extends A { def n(): Int = { return 2; } }
class C extends A { def n(): Int = { return 3; } }
