// c lacks: rt_covers
program P { println(new A().sum(2)); }
class A {
  var cells: Int[];
  var spare: Int[];
  def shrink(): Int = { cells = spare; return 0; }
  def sum(n: Int): Int = {
    var i: Int;
    var sum: Int;
    cells = new Int[2];
    spare = new Int[1];
    i = 0;
    sum = 0;
    while (i < n) {
      sum = sum + cells[i] + this.shrink();  // runtime error: index 1 is outside
      i = i + 1;
    }
    return sum;
  }
}
