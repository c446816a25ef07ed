// c has: RT_VECTORS int32_t Sums_squares\(
// c lacks: RT_VECTORS int32_t Sums_printed\(
program P { println(new Sums().squares(100) + new Sums().printed(1)); }

class Number {
  var value: Int;
  def init(v: Int): Number = { value = v; return this; }
  def square(): Int = { return value * value; }
}

class Sums {
  def squares(n: Int): Int = {
    var i: Int; var sum: Int;
    i = 0; sum = 0;
    while (i < n) { sum = sum + new Number().init(i).square(); i = i + 1; }
    return sum;
  }

  def printed(n: Int): Int = {
    var i: Int;
    i = 0;
    while (i < n) { println(new Number().init(i + 3).square()); i = i + 1; }  // expect: 9
    return i;  // expect: 328351
  }
}
