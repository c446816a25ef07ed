program P { println(new A().f(false)); }  // expect: 2
class A {
  def f(c: Bool): Int = {
    var both: Int;
    var one: Int;
    var looped: Int;
    if (c) { both = 1; one = 1; } else both = 2;
    while (c) looped = 1;
    return both
      + one           // warning: `one` may be read before it is assigned // hint: it is then 0
      + looped;       // warning: `looped` may be read
  }
}
