// `y < w - x` holds as the inner loop starts, but not all through its interior.
program P { println(new Grid().count(new Int[40], 40)); }  // expect: 29

class Grid {
  def count(a: Int[], w: Int): Int = {
    var x: Int;
    var y: Int;
    var sum: Int;
    x = 0;
    y = 10;
    while (y < w - x) {
      while (x < w) {
        if (0 < x && x < w - 1 && y < w - x) a[x] = 1;
        x = x + 1;
      }
      y = y + 1;
    }
    sum = 0;
    x = 0;
    while (x < w) { sum = sum + a[x]; x = x + 1; }
    return sum;
  }
}
