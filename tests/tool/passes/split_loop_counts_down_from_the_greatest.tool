// One past the first index would wrap, and look like a short walk.
// c has: rt_covers\(
program Down {
  println(new Rows().sum(new Int[3], 2, 0));   // expect: 3
  println(new Rows().sum(new Int[3], 2147483647, 0));
}

class Rows {
  def sum(a: Int[], i: Int, last: Int): Int = {
    var total: Int;
    total = 0;
    while (!(i < last)) {
      total = total + a[i] + 1;   // runtime error: index 2147483647 is outside
      i = i - 1;
    }
    return total;
  }
}
