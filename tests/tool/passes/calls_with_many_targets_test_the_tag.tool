// c has: switch \(rt_tag_of\(self\)\)
program P { println(new A().twice() + new I().twice() + new Rest().sum()); }  // expect: 90
class A {
  def n(): Int = { return 1; }
  def twice(): Int = { return 2 * this.n(); }
}
class B extends A { def n(): Int = { return 2; } }
class C extends A { def n(): Int = { return 3; } }
class D extends A { def n(): Int = { return 4; } }
class E extends A { def n(): Int = { return 5; } }
class F extends A { def n(): Int = { return 6; } }
class G extends A { def n(): Int = { return 7; } }
class H extends A { def n(): Int = { return 8; } }
class I extends A { def n(): Int = { return 9; } }
class Rest {
  def sum(): Int = {
    return new B().twice() + new C().twice() + new D().twice() + new E().twice() +
           new F().twice() + new G().twice() + new H().twice();
  }
}
