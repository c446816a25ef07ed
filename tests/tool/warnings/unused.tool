program P { println(new B().f()); }  // expect: 0
class A {
  var idle: Int;      // warning: field `idle` is never used
  var inherited: Int;
}
class B extends A {
  def f(): Int = {
    var spare: Int;   // warning: variable `spare` is never used
    return inherited;
  }
}
