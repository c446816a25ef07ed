program P {
  println(new A().show());  // expect: A1
  println(new B().show());  // expect: B1
  println(new C().show());  // expect: B3
  println(new D().show());  // expect: A1
  println(new E().show());  // expect: E1
}
class C extends B { def size(): Int = { return 3; } }
class A {
  def name(): String = { return "A"; }
  def size(): Int = { return 1; }
  def show(): String = { return this.name() + this.size(); }
}
class B extends A { def name(): String = { return "B"; } }
class D extends A {}
class E extends D { def name(): String = { return "E"; } }
