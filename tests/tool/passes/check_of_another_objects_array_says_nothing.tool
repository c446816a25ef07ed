// The test checks the other's cells. Our own are missing, which is no error in a loop of no rounds.
program P { println(new Vector().copy(new Vector().init(0))); }  // expect: 0

class Vector {
  var cells: Int[];

  def init(n: Int): Vector = { cells = new Int[n]; return this; }
  def size(): Int = { return cells.length; }
  def get(i: Int): Int = { return cells[i]; }

  def copy(other: Vector): Int = {
    var i: Int;
    i = 0;
    while (i < other.size()) { cells[i] = other.get(i); i = i + 1; }
    return i;
  }
}
