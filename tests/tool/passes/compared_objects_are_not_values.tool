// c lacks: rt_hold
program P { println(new A().run()); } // expect: 3
class Number {
  var n: Int;
  def init(value: Int): Number = { n = value; return this; }
}
class A {
  def run(): Int = {
    var one: Number;
    var other: Number;
    var same: Int;
    same = 0;
    while (same < 3) {
      one = new Number().init(same);
      other = one;
      if (one == other) same = same + 1; else same = 100;
    }
    return same;
  }
}
