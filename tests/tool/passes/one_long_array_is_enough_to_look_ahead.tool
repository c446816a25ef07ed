// The same code searches a short array and a long one.
// c has: next_look
program P {
  println(new Board().init(8).find(0) + " " + new Board().init(120).find(5));  // expect: 0 120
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
