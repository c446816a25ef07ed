// The element that gathers may be among those that are read, and then it must be stored each time.
// c has: gathered = rt_max\(\s*gathered, rt_choose\(
// c has: best->at\[i\] = gathered;
program P { do(new Runs().run(new Int[4], new Int[4])); }

class Runs {
  def max(a: Int, b: Int): Int = { if (a < b) a = b; return a; }

  def extend(best: Int[], keys: Int[], i: Int, end: Int): Int = {
    var j: Int;
    j = 0;
    while (j < end) {
      if (keys[j] < 5) best[i] = this.max(best[i], best[j] + 1);
      j = j + 1;
    }
    return best[i];
  }

  def run(best: Int[], keys: Int[]): Int = {
    best[0] = 3; best[1] = 7; keys[1] = 9;
    println(this.extend(best, keys, 3, 3));  // expect: 4
    println(this.extend(best, keys, 2, 3));  // expect: 5
    best[2] = 0; best[3] = 0; best[0] = 4;
    println(this.extend(best, best, 2, 3));  // expect: 5
    return 0;
  }
}
