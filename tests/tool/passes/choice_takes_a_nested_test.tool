// A negative cost stands for no way at all.
// c has: rt_either\(
// c has: best->at\[i\] = rt_choose\(
program P {
  println(new A().lower(new A().of(0 - 1, 5, 9), new A().of(4, 0 - 1, 2)));  // expect: 452
}

class A {
  def of(x: Int, y: Int, z: Int): Int[] = {
    var a: Int[];
    a = new Int[3]; a[0] = x; a[1] = y; a[2] = z;
    return a;
  }

  def lower(best: Int[], offer: Int[]): Int = {
    var i: Int;
    i = 0;
    while (i < 3) {
      if (!(offer[i] < 0) && (best[i] < 0 || offer[i] < best[i])) best[i] = offer[i];
      i = i + 1;
    }
    return best[0] * 100 + best[1] * 10 + best[2];
  }
}
