// `base` is 10000 or was never set, and then its check still fails.
// c has: % 10000
// c lacks: rt_mod\(
program P {
  println(new Digits().init(10000).last(123456));  // expect: 3456
  println(new Digits().init(10000).last(0 - 123456));  // expect: -3456
  println(new Digits().last(7));
}

class Digits {
  var base: Int;

  def init(b: Int): Digits = {
    base = b;
    return this;
  }

  def last(n: Int): Int = { return n - n / base * base; }  // runtime error: division by zero
}
