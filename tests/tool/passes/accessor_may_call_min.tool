// c lacks: Table_lower\(
// c has: rt_covers\(
program P {
  println(new Table().init(3).capped(3, 1));  // expect: 11
  println(new Table().init(3).capped(4, 1));
}

class Table {
  var cells: Int[];

  def init(n: Int): Table = {
    cells = new Int[n];
    while (0 < n) { n = n - 1; cells[n] = n; }
    return this;
  }

  def min(a: Int, b: Int): Int = { if (b < a) a = b; return a; }

  def lower(i: Int, limit: Int): Bool = {
    cells[i] = this.min(cells[i], limit);  // runtime error: index 3 is outside
    return true;
  }

  def capped(n: Int, limit: Int): Int = {
    var i: Int;
    i = 0;
    while (i < n) { do(this.lower(i, limit)); i = i + 1; }
    return cells[0] * 100 + cells[1] * 10 + cells[2];
  }
}
