// The cheapest way to bracket a product of matrices, by memoised recursion.
program Memos {
  println(new Planner().solveMany(8, 600));
}

class Chain {
  var dims: Int[];
  var memo: Int[];
  var split: Int[];
  var n: Int;

  def init(d: Int[]): Chain = {
    dims = d;
    n = d.length - 1;
    memo = new Int[n * n];
    split = new Int[n * n];
    return this;
  }

  def cost(from: Int, to: Int): Int = {
    var k: Int;
    var c: Int;
    var best: Int;
    best = memo[from * n + to];
    if (best == 0 && from < to) {
      best = 2147483647;
      k = from;
      while (k < to) {
        c = this.cost(from, k) + this.cost(k + 1, to) + dims[from] * dims[k + 1] * dims[to + 1];
        if (c < best) { best = c; split[from * n + to] = k; }
        k = k + 1;
      }
      memo[from * n + to] = best;
    }
    return best;
  }

  def shape(from: Int, to: Int): Int = {
    var k: Int;
    var code: Int;
    code = 1;
    if (from < to) {
      k = split[from * n + to];
      code = 3 * this.shape(from, k) + 5 * this.shape(k + 1, to) + k;
    }
    return code;
  }
}

class Planner {
  def solveMany(times: Int, n: Int): Int = {
    var dims: Int[];
    var chain: Chain;
    var r: Int;
    var i: Int;
    var check: Int;
    r = 99;
    check = 0;
    while (0 < times) {
      dims = new Int[n + 1];
      i = 0;
      while (i < dims.length) {
        r = r * 1664525 + 12347;
        dims[i] = 70 + r / 33554432;
        i = i + 1;
      }
      chain = new Chain().init(dims);
      println("multiplications: " + chain.cost(0, n - 1));
      check = check + chain.shape(0, n - 1);
      times = times - 1;
    }
    return check;
  }
}
