// `at` is read before `next` changes it.
// c has: A_get\(self
program P { println(new A().sum()); }  // expect: 3
class A {
  var cells: Int[];
  var at: Int;
  def get(i: Int, unused: Int): Int = { return cells[i]; }
  def next(): Int = { at = at + 1; return 0; }
  def sum(): Int = {
    var i: Int;
    var sum: Int;
    cells = new Int[2];
    cells[0] = 1;
    cells[1] = 2;
    i = 0;
    sum = 0;
    while (i < 2) { sum = sum + this.get(at, this.next()); i = i + 1; }
    return sum;
  }
}
