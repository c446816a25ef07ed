// c has: cells = self->cells;
// c has: rt_element_within\(cells, i, cells_length
program P { println(new A().init().f(4)); }  // expect: 0
class A {
  var cells: Int[];
  def init(): A = { cells = new Int[4]; return this; }
  def f(n: Int): Int = {
    var i: Int;
    var sum: Int;
    i = 0;
    sum = 0;
    while (i < n) { sum = sum + cells[i]; i = i + 2; }
    return sum;
  }
}
