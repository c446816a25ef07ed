// c has: a = rt_gcd\(a, b\);\s+b = 0;
// c has: return rt_gcd\(p, q\);
// The number of steps is not the short cut's to give.
// c lacks: rt_gcd\([xy]
program P { do(new Euclid().run()); }

class Euclid {
  def mod(a: Int, m: Int): Int = { return a - a / m * m; }

  def inLoop(a: Int, b: Int): Int = {
    var rest: Int;
    while (!(b == 0)) { rest = this.mod(a, b); a = b; b = rest; }
    return a;
  }

  def recursive(p: Int, q: Int): Int = {
    var g: Int;
    if (0 < q) g = this.recursive(q, p - p / q * q); else g = p;
    return g;
  }

  def steps(x: Int, y: Int): Int = {
    var rest: Int; var count: Int;
    count = 0;
    while (0 < y) { rest = this.mod(x, y); x = y; y = rest; count = count + 1; }
    return count;
  }

  def run(): Int = {
    println(this.inLoop(1071, 462) + " " + this.recursive(462, 1071));  // expect: 21 21
    println(this.inLoop(3072, 1280) + " " + this.recursive(7, 7));  // expect: 256 7
    println(this.inLoop(2147483647, 2147483646) + " " + this.recursive(5, 0));  // expect: 1 5
    println(this.inLoop(0 - 12, 8) + " " + this.recursive(0 - 12, 8));  // expect: -4 8
    println(this.steps(89, 55));  // expect: 9
    return 0;
  }
}
