// c has: other != NULL &&\s+rt_covers\(rt_length_or_zero\(cells_2\)
// c has: i < n; i\+\+\) \{\n +int32_t element = cells_2->at\[i\];\n +cells->at\[i\] = element;
// c has: return Row_get\(self, 0\);
program P {
  println(new Row().init(3).copy(new Row().init(3), 3));  // expect: 7
  println(new Row().init(3).copy(new Row().init(2), 3));
}
class Row {
  var cells: Int[];
  def init(n: Int): Row = { cells = new Int[n]; cells[0] = 7; return this; }
  def get(i: Int): Int = { return cells[i]; }  // runtime error: index 2 is outside
  def set(i: Int, value: Int): Bool = { cells[i] = value; return true; }
  def copy(other: Row, n: Int): Int = {
    var i: Int;
    i = 0;
    while (i < n) { do(this.set(i, other.get(i))); i = i + 1; }
    return this.get(0);
  }
}
