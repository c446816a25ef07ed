// c has: rt_hold\(
program P { println(new A().fibonacci(10).get()); } // expect: 55
class Number {
  var n: Int;
  def init(value: Int): Number = { n = value; return this; }
  def get(): Int = { return n; }
  def plus(other: Number): Number = { return new Number().init(n + other.get()); }
}
class A {
  def fibonacci(rounds: Int): Number = {
    var last: Number;
    var now: Number;
    var next: Number;
    last = new Number().init(0);
    now = new Number().init(1);
    while (0 < rounds) { next = last.plus(now); last = now; now = next; rounds = rounds - 1; }
    return last;
  }
}
