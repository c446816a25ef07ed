program P { do(new A().f()); }
class A {
  def f(): Int = {
    var cells: Int[];
    var i: Int;
    cells = new Int[10];
    i = 1;
    while (i < cells.length) {
      cells[i] = 1;  // runtime error: index -2147483648 is outside
      i = i + 2147483647;
    }
    return 0;
  }
}
