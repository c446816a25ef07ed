// c lacks: rt_element|rt_check_(index|bounds|divisor|receiver)
// c has: i\+\+
program P { println(new A().f(5)); }  // expect: 22
class A {
  def f(n: Int): Int = {
    var cells: Int[];
    var i: Int;
    var sum: Int;
    cells = new Int[n];
    i = 0;
    while (i < n) { cells[i] = 10 / (i + 1); i = i + 1; }
    sum = 0;
    i = cells.length - 1;
    while (!(i < 0)) { sum = sum + cells[i]; i = i - 1; }
    return sum;
  }
}
