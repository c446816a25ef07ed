// `root` is asked about a counter, through another method, and `cubeRoot` about scattered numbers.
// c has: if \(n < [^;]*middle[^;]*\) \{\s*high = middle;
// c has: top = rt_choose\(is_taken, middle, top\)
program P { println(new Roots().sum()); }  // expect: 857

class Roots {
  def root(n: Int): Int = {
    var low: Int; var high: Int; var middle: Int;
    low = 0;
    high = 32768;
    while (low + 1 < high) {
      middle = (low + high) / 2;
      if (n < middle * middle) high = middle; else low = middle;
    }
    return low;
  }

  def cubeRoot(m: Int): Int = {
    var bottom: Int; var top: Int; var middle: Int;
    bottom = 0;
    top = 1024;
    while (bottom + 1 < top) {
      middle = (bottom + top) / 2;
      if (m < middle * middle * middle) top = middle; else bottom = middle;
    }
    return bottom;
  }

  def both(k: Int): Int = { return this.root(k) + this.cubeRoot(k * 37 - k * 37 / 64 * 64); }

  def sum(): Int = {
    var i: Int; var total: Int;
    i = 0; total = 0;
    while (i < 100) { total = total + this.both(i); i = i + 1; }
    return total;
  }
}
