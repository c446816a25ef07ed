// No integer is above the largest, so the loop goes on past it.
// c has: last < INT32_MAX &&\s+rt_covers
program P { println(new A().sum(new Int[2], 2147483646, 2147483647)); }
class A {
  def sum(cells: Int[], first: Int, last: Int): Int = {
    var i: Int;
    var sum: Int;
    i = first;
    sum = 0;
    while (!(last < i)) {
      sum = sum + cells[i - first];  // runtime error: index 2 is outside
      i = i + 1;
    }
    return sum;
  }
}
