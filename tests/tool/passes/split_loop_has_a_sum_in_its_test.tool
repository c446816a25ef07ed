// The last call's sum wraps, so its loop runs though `i` is far above the length.
// c has: for \(; i < \(int32_t\)\(\(uint32_t\)n - gap\);
// c has: for \(; low <= i; i--\)
program P {
  println(new Gaps().up(new Int[5], 0, 2, 5) + " " + new Gaps().down(new Int[5], 4, 1));
  // expect: 3 10
  println(new Gaps().up(new Int[5], 2147483647, 2, 5));
}

class Gaps {
  def up(a: Int[], i: Int, gap: Int, n: Int): Int = {
    while (i + gap < n) {
      a[i] = i + 1;  // runtime error: index 2147483647 is outside
      i = i + 1;
    }
    return a[2] + a[3];
  }

  def down(a: Int[], i: Int, low: Int): Int = {
    while (low < i + 1) {
      a[i] = i;
      i = i - 1;
    }
    return a[0] + a[1] + a[2] + a[3] + a[4];
  }
}
