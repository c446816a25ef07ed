// The middle of each row has the helpers inlined and their loops unrolled. The edges keep the call.
// c has: for \(; x < margin; x\+\+\) \{
// c has: Grid_around\(self, x, y\)
// c lacks: RT_MAYBE_FOREVER
program P { do(new Grid().run()); }

class Grid {
  var cells: Int[];
  var width: Int;
  var height: Int;

  def at(x: Int, y: Int): Int = {
    var cell: Int;
    if (x < 0 || y < 0 || !(x < width) || !(y < height)) cell = 0;
    else cell = cells[y * width + x];  // runtime error: index 12 is outside
    return cell;
  }

  def around(x: Int, y: Int): Int = {
    var dx: Int;
    var dy: Int;
    var sum: Int;
    sum = 0;
    dy = 0 - 1;
    while (dy < 2) {
      dx = 0 - 1;
      while (dx < 2) {
        if (!(dx == 0 && dy == 0)) sum = sum + this.at(x + dx, y + dy);
        dx = dx + 1;
      }
      dy = dy + 1;
    }
    return sum;
  }

  def blur(w: Int, h: Int): String = {
    var sums: Int[];
    var text: String;
    var x: Int;
    var y: Int;
    width = w;
    height = h;
    sums = new Int[w * h];
    y = 0;
    while (y < height) {
      x = 0;
      while (x < width) {
        sums[y * width + x] = this.around(x, y);
        x = x + 1;
      }
      y = y + 1;
    }
    text = "sums";
    x = 0;
    while (x < sums.length) { text = text + " " + sums[x]; x = x + 1; }
    return text;
  }

  def run(): String = {
    var i: Int;
    cells = new Int[12];
    i = 0;
    while (i < 12) { cells[i] = i + 1; i = i + 1; }
    println(this.blur(4, 3));  // expect: sums 13 22 27 18 28 48 56 37 21 38 43 26
    println(this.blur(2, 3));  // expect: sums 9 8 18 17 13 12
    println(this.blur(1, 3));  // expect: sums 2 4 2
    println(this.blur(0, 3));  // expect: sums
    return this.blur(5, 3);
  }
}
