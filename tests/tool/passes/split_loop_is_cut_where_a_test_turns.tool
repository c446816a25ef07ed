// `weight[i]` is read once, and the rounds below it have a loop of their own.
// c has: weight != row
// c has: c < turn; c\+\+\) \{\n +row->at\[c\] = last->at\[c\];
program P { do(new Pack().run(new Int[4], new Int[4], new Int[1])); }

class Pack {
  def step(last: Int[], row: Int[], weight: Int[], i: Int): String = {
    var c: Int;
    c = 0;
    while (c < 4) {
      if (c < weight[i]) row[c] = last[c];  // runtime error: index 1 is outside
      else row[c] = last[c - weight[i]] + 10;
      c = c + 1;
    }
    return row[0] + " " + row[1] + " " + row[2] + " " + row[3];
  }

  def run(last: Int[], row: Int[], weight: Int[]): String = {
    last[0] = 1; last[1] = 2; last[2] = 3; last[3] = 4;
    weight[0] = 2;
    println(this.step(last, row, weight, 0));  // expect: 1 2 11 12
    weight[0] = 0;
    println(this.step(last, row, weight, 0));  // expect: 11 12 13 14
    weight[0] = 9;
    println(this.step(last, row, weight, 0));  // expect: 1 2 3 4
    row[0] = 3;                                // the first round overwrites the weight
    println(this.step(last, row, row, 0));     // expect: 1 11 12 13
    return this.step(last, row, weight, 1);
  }
}
