// The first index is 0 and the last wraps round to 0, but those between are out of range.
// c has: rt_covers_strides
program P { println(new A().sum(new Int[1], 1073741824, 5)); }
class A {
  def sum(cells: Int[], stride: Int, n: Int): Int = {
    var i: Int;
    var sum: Int;
    i = 0;
    sum = 0;
    while (i < n) {
      sum = sum + cells[i * stride];  // runtime error: index 1073741824 is outside
      i = i + 1;
    }
    return sum;
  }
}
