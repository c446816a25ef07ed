// c has: rt_covers_strides\(cells_length, x, y, height, width\)
// c has: A_max\(self, most, cells->at\[x \+ y \* width\]\)
// c has: RT_VECTORS int32_t A_sumOfLargest
program P {
  println(new A().sumOfLargest(new A().numbers(6), 2, 3));  // expect: 9
  println(new A().sumOfLargest(new A().numbers(5), 2, 3));
}
class A {
  def max(a: Int, b: Int): Int = { if (a < b) a = b; return a; }
  def numbers(n: Int): Int[] = {
    var cells: Int[];
    cells = new Int[n];
    while (0 < n) { n = n - 1; cells[n] = n; }
    return cells;
  }
  def sumOfLargest(cells: Int[], width: Int, height: Int): Int = {
    var x: Int;
    var y: Int;
    var most: Int;
    var sum: Int;
    x = 0;
    sum = 0;
    while (x < width) {
      y = 0;
      most = 0;
      while (y < height) {
        most = this.max(most, cells[y * width + x]);  // runtime error: index 5 is outside
        y = y + 1;
      }
      sum = sum + most;
      x = x + 1;
    }
    return sum;
  }
}
