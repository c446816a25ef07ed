// A recursion with up to 16 targets tests the tag at each call, where each has branches of its own.
// c has: RT_INLINED int32_t A_sum_dispatch
// c lacks: switch
program P {
  println(new B().on(new C().on(new D().on(new E().on(new F().on(new A()))))).sum());  // expect: 21
  println(new G().on(new H().on(new I().on(new J().on(new A())))).sum());  // expect: 35
}
class A {
  var next: A;
  def on(rest: A): A = { next = rest; return this; }
  def sum(): Int = { return 1; }
}
class B extends A { def sum(): Int = { return 2 + next.sum(); } }
class C extends A { def sum(): Int = { return 3 + next.sum(); } }
class D extends A { def sum(): Int = { return 4 + next.sum(); } }
class E extends A { def sum(): Int = { return 5 + next.sum(); } }
class F extends A { def sum(): Int = { return 6 + next.sum(); } }
class G extends A { def sum(): Int = { return 7 + next.sum(); } }
class H extends A { def sum(): Int = { return 8 + next.sum(); } }
class I extends A { def sum(): Int = { return 9 + next.sum(); } }
class J extends A { def sum(): Int = { return 10 + next.sum(); } }
