// c has: return n % 3 == 0;
// c has: rt_mod\(n, d\) != 0
// c has: rt_div\(n, d\) \* 2
program P { do(new Tests().run(0 - 2147483647 - 1)); }

class Tests {
  def isTriple(n: Int): Bool = { return n / 3 * 3 == n; }
  def isDouble(n: Int, d: Int): Bool = { return n / d * 2 == n; }
  def hasRest(n: Int, d: Int): Bool = {
    return !(n == d * (n / d));  // runtime error: division by zero
  }

  def run(least: Int): Bool = {
    println(this.isTriple(0 - 9));  // expect: true
    println(this.isTriple(10));  // expect: false
    println(this.hasRest(least, 0 - 1));  // expect: false
    println(this.hasRest(0 - 7, 2));  // expect: true
    println(this.isDouble(6, 3));  // expect: false
    return this.hasRest(1, 0);
  }
}
