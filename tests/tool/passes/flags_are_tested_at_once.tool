// c has: rt_both\(\s*rt_both\(column->at\[c\] == 0,
// Two flags are not worth it.
// c lacks: rt_either
program P { do(new Queens().run()); }

class Queens {
  def place(r: Int, n: Int, column: Int[], rising: Int[], falling: Int[]): Int = {
    var c: Int; var ways: Int;
    ways = 0; c = 0;
    if (r == n) ways = 1;
    while (r < n && c < n) {
      if (column[c] == 0 && rising[r + c] == 0 &&
          falling[r - c + n] == 0) {  // runtime error: index 6 is outside an array of length 6
        column[c] = 1; rising[r + c] = 1; falling[r - c + n] = 1;
        ways = ways + this.place(r + 1, n, column, rising, falling);
        column[c] = 0; rising[r + c] = 0; falling[r - c + n] = 0;
      }
      c = c + 1;
    }
    return ways;
  }

  def either(a: Int[], b: Int[]): Bool = { return a[0] == 1 || b[0] == 1; }

  def run(): Int = {
    var taken: Int[];
    println(this.place(0, 6, new Int[6], new Int[12], new Int[12]));  // expect: 4
    // The other arrays are never looked at.
    taken = new Int[1]; taken[0] = 1;
    println(this.place(0, 1, taken, new Int[0], new Int[0]));  // expect: 0
    println(this.either(taken, new Int[0]));  // expect: true
    return this.place(0, 6, new Int[6], new Int[12], new Int[6]);
  }
}
