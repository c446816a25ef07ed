// The length of the array comes through a parameter and a field, and may be one of two.
// c lacks: next_look
program P {
  println(new Board().init(8).find(0) + " " + new Board().init(12).find(5));  // expect: 0 12
}

class Board {
  var size: Int;
  var columns: Int[];

  def init(n: Int): Board = { size = n; columns = new Int[size]; return this; }

  def find(column: Int): Int = {
    var row: Int;
    row = 0;
    while (row < size && !(columns[row] == column)) row = row + 1;
    return row;
  }
}
