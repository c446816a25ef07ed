// c lacks: Row_get
program P {
  println(new Table().sum(0));  // expect: 0
  println(new Table().sum(1));
}
class Row {
  var cells: Int[];
  def init(): Row = { cells = new Int[1]; return this; }
  def get(i: Int): Int = { return cells[i]; }
}
class Table {
  var row: Row;
  def sum(n: Int): Int = {
    var i: Int;
    var sum: Int;
    if (1 < n) row = new Row().init();
    i = 0;
    sum = 0;
    while (i < n) {
      sum = sum + row.get(i);  // runtime error: cannot call a method on null
      i = i + 1;
    }
    return sum;
  }
}
