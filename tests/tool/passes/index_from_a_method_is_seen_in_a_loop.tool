// The method hides no check, but the guard must see how the index follows the counter.
// c has: rt_covers\(cells_length, \(int32_t\)\(\(uint32_t\)row \* self->width\), column, count\)
// c lacks: = Table_index\(
program P {
  println(new Table().init(4).direct(1, 4));  // expect: 22
  println(new Table().init(4).byLocal(2, 4));  // expect: 38
  println(new Table().init(4).byLocal(3, 5));
}

class Table {
  var width: Int;
  var cells: Int[];

  def init(n: Int): Table = {
    width = n;
    n = n * n;
    cells = new Int[n];
    while (0 < n) { n = n - 1; cells[n] = n; }
    return this;
  }

  def index(row: Int, column: Int): Int = { return row * width + column; }

  def direct(row: Int, count: Int): Int = {
    var column: Int; var sum: Int;
    column = 0; sum = 0;
    while (column < count) { sum = sum + cells[this.index(row, column)]; column = column + 1; }
    return sum;
  }

  def byLocal(row: Int, count: Int): Int = {
    var column: Int; var sum: Int; var at: Int;
    column = 0; sum = 0;
    while (column < count) {
      at = this.index(row, column);
      sum = sum + cells[at];  // runtime error: index 16 is outside
      column = column + 1;
    }
    return sum;
  }
}
