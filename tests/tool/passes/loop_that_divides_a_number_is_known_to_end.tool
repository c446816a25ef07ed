// Only the last two loops may go on for ever: one tests what is true of 0, and one also adds.
// c has: while \(9 < n\)
// c has: while \(0 < a \|\| b != 0\)
// c has: RT_MAYBE_FOREVER\(n < 5\)
// c has: RT_MAYBE_FOREVER\(1 < n\)
program P {
  println(new Digits().count(12345));      // expect: 5
  println(new Digits().bits(5, 0 - 100));  // expect: 7
  println(new Digits().below(7));          // expect: 7
  println(new Digits().hail(6));           // expect: 1
}

class Digits {
  def count(n: Int): Int = {
    var d: Int;
    d = 1;
    while (9 < n) { n = n / 10; d = d + 1; }
    return d;
  }

  def bits(a: Int, b: Int): Int = {
    var d: Int;
    d = 0;
    while (0 < a || !(b == 0)) { a = a / 2; d = d + 1; b = b / 2; }
    return d;
  }

  def below(n: Int): Int = {
    while (n < 5) n = n / 2;
    return n;
  }

  def hail(n: Int): Int = {
    while (1 < n) {
      if (!(n / 2 * 2 == n)) n = 3 * n + 1;
      n = n / 2;
    }
    return n;
  }
}
