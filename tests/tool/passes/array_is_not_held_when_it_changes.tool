// c lacks: cells_length
program P { println(new A().f(new Int[5])); }  // expect: 7
class A {
  var cells: Int[];
  def use(other: Int[]): Int = { cells = other; return 0; }
  def f(other: Int[]): Int = {
    var i: Int;
    cells = new Int[1];
    i = 0;
    while (i < 5) { cells[i] = 7; do(this.use(other)); i = i + 1; }
    return other[4] + other[0];
  }
}
