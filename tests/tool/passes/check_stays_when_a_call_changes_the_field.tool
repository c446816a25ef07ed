program P { do(new A().f()); }
class A {
  var cells: Int[];
  def shrink(): Int = { cells = new Int[1]; return 0; }
  def f(): Int = {
    var i: Int;
    cells = new Int[3];
    i = 0;
    while (i < cells.length) {
      if (i == 2) do(this.shrink());
      cells[i] = 1;  // runtime error: index 2 is outside an array of length 1
      i = i + 1;
    }
    return 0;
  }
}
