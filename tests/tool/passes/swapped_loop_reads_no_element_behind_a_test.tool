// Only the test keeps `far` in range, and no guard can vouch for it.
// c has: column
// c has: rt_covers\(\s*rt_length_or_zero\(table\)
program P { println(new Sums().run(new Int[1600], new Int[40], 40)); }  // expect: 0

class Sums {
  def run(b: Int[], c: Int[], n: Int): Int = {
    var j: Int;
    var k: Int;
    var sum: Int;
    var far: Int;
    var table: Int[];
    table = new Int[10];
    j = 0;
    while (j < n) {
      sum = 0;
      k = 0;
      while (k < n) {
        sum = sum + b[k * n + j];
        far = k * k * 1000000 + j;
        if (0 < sum && sum < 5 && sum < far && far < sum + 3) sum = sum + table[far];
        k = k + 1;
      }
      c[j] = sum;
      j = j + 1;
    }
    return c[0];
  }
}
