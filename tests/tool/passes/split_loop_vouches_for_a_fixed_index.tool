// c has: rt_covers\(
program Fixed {
  println(new Rows().spread(new Int[6], 2, 2, 1));   // expect: 2
  println(new Rows().spread(new Int[6], 2, 2, 2));
}

class Rows {
  def spread(a: Int[], row: Int, n: Int, k: Int): Int = {
    var j: Int;
    j = 0;
    while (j < n) {
      a[row * n + j] = a[row * n + k] + 2;   // runtime error: index 6 is outside
      j = j + 1;
    }
    return a[row * n + k];
  }
}
