// A longest run with its tests turned round, and sums of subsets with an index inside a test.
// c has: gathered = rt_max
// c has: can->at\[j\] =\s*rt_choose
program P { do(new Tables().run(new Int[50], new Int[50], new Int[50])); }

class Tables {
  def run(a: Int[], best: Int[], can: Int[]): Int = {
    var i: Int; var j: Int;
    i = 0;
    while (i < a.length) {
      a[i] = i * 7 - i * 7 / 10 * 10;
      j = 0;
      while (j < i) { if (best[i] < best[j] + 1 && a[j] < a[i]) best[i] = best[j] + 1; j = j + 1; }
      i = i + 1;
    }
    println(best[47]);  // expect: 9
    can[0] = 1;
    i = 1;
    while (i < 4) {
      j = can.length - 1;
      while (!(j < a[i])) { if (can[j] == 0 && can[j - a[i]] == 1) can[j] = 1; j = j - 1; }
      i = i + 1;
    }
    println(can[11] + " " + can[10]);  // expect: 1 0
    return 0;
  }
}
