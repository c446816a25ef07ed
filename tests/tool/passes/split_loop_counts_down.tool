// c has: i < INT32_MAX &&\s+end < INT32_MAX &&\s+rt_covers\(
program Down {
  println(new Rows().shift(new Rows().ramp(), 4, 0));    // expect: 0 0 1 2 3
  println(new Rows().shift(new Rows().ramp(), 3, 2));    // expect: 0 1 2 2 4
  println(new Rows().shift(new Rows().ramp(), 9, 9));    // expect: 0 1 2 3 4
  println(new Rows().shift(new Rows().ramp(), 4, 0 - 1));
}

class Rows {
  def ramp(): Int[] = {
    var a: Int[];
    a = new Int[5];
    a[1] = 1; a[2] = 2; a[3] = 3; a[4] = 4;
    return a;
  }

  def shift(a: Int[], i: Int, end: Int): String = {
    while (end < i) {
      a[i] = a[i - 1];   // runtime error: index -1 is outside
      i = i - 1;
    }
    return a[0] + " " + a[1] + " " + a[2] + " " + a[3] + " " + a[4];
  }
}
