// `x * x` cannot overflow in its branch, but once the tallies are flat it runs in every round.
// c has: rt_both\(is_taken_2, .* < \(int32_t\)\(\(uint32_t\)x \* x\)\)
program Tallies {
  println(new Counter().count(new Int[10], 5));       // expect: 18
  println(new Counter().count(new Int[10], 100000));  // expect: 9
}

class Counter {
  def count(a: Int[], x: Int): Int = {
    var i: Int;
    var natural: Int;
    var small: Int;
    i = 1;
    natural = 0;
    small = 0;
    while (i < a.length) {
      if (0 - 1 < a[i - 1]) {
        natural = natural + 1;
        if (0 < x && x < 100) { if (a[i - 1] < x * x) small = small + 1; }
      }
      i = i + 1;
    }
    return natural + small;
  }
}
