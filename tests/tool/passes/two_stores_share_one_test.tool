// The first store changes what the test read, and must not change whether the second is made.
// c has: last->at\[c\] = rt_choose\(is_taken, coin, last->at\[c\]\);
// c lacks: next_look
program P { println(new Change().run(new Int[7], new Int[7])); }  // expect: 2 3 9 0

class Change {
  def offer(fewest: Int[], last: Int[], coin: Int): Int = {
    var c: Int;
    c = coin;
    while (c < fewest.length) {
      if (fewest[c - coin] + 1 < fewest[c]) {
        fewest[c] = fewest[c - coin] + 1;
        last[c] = coin;
      }
      c = c + 1;
    }
    return 0;
  }

  def run(fewest: Int[], last: Int[]): String = {
    var c: Int;
    c = 1;
    while (c < 7) { fewest[c] = 9; c = c + 1; }
    do(this.offer(fewest, last, 2) + this.offer(fewest, last, 3));
    return fewest[6] + " " + last[6] + " " + fewest[1] + " " + last[1];
  }
}
