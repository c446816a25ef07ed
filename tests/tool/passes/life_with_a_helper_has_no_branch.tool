// c has: next->at\[[^;]*rt_choose
program P { println(new Life().run()); }  // expect: 30

class Life {
  var cells: Int[]; var next: Int[]; var n: Int;
  def get(i: Int, j: Int): Int = { return cells[i * n + j]; }
  def around(i: Int, j: Int): Int = {
    return this.get(i - 1, j - 1) + this.get(i - 1, j) + this.get(i - 1, j + 1) +
        this.get(i, j - 1) + this.get(i, j + 1) +
        this.get(i + 1, j - 1) + this.get(i + 1, j) + this.get(i + 1, j + 1);
  }

  def step(): Life = {
    var i: Int; var j: Int; var s: Int;
    i = 1;
    while (i < n - 1) {
      j = 1;
      while (j < n - 1) {
        s = this.around(i, j);
        if (this.get(i, j) == 1) {
          if (s == 2 || s == 3) next[i * n + j] = 1; else next[i * n + j] = 0;
        } else {
          if (s == 3) next[i * n + j] = 1; else next[i * n + j] = 0;
        }
        j = j + 1;
      }
      i = i + 1;
    }
    return this;
  }

  def run(): Int = {
    var i: Int; var sum: Int;
    n = 12; cells = new Int[n * n]; next = new Int[n * n];
    i = 0;
    while (i < n * n) { cells[i] = i * i / 3 - i * i / 6 * 2; i = i + 1; }
    do(this.step());
    i = 0; sum = 0;
    while (i < n * n) { sum = sum + next[i]; i = i + 1; }
    return sum;
  }
}
