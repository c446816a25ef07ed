// Ways to make change, the best order for a chain of matrices, and the longest rising subsequence.
program Coins {
  println(new Planner().change(100000, 2000, 1000000007));
  println(new Planner().chain(1000));
  println(new Planner().rising(20000));
}

class Planner {
  def change(amount: Int, coins: Int, m: Int): Int = {
    var ways: Int[];
    var coin: Int;
    var a: Int;
    var x: Int;
    ways = new Int[amount + 1];
    ways[0] = 1;
    coin = 1;
    while (coin < coins) {
      a = coin;
      while (a < amount + 1) {
        x = ways[a] + ways[a - coin];
        ways[a] = x - x / m * m;
        a = a + 1;
      }
      coin = coin + 1;
    }
    return ways[amount];
  }

  def chain(n: Int): Int = {
    var sides: Int[];
    var cost: Int[];
    var span: Int;
    var i: Int;
    var j: Int;
    var k: Int;
    var c: Int;
    sides = new Int[n + 1];
    i = 0;
    while (i < n + 1) {
      sides[i] = 2 + i * 7919 - i * 7919 / 37 * 37;
      i = i + 1;
    }
    cost = new Int[n * n];
    span = 1;
    while (span < n) {
      i = 0;
      while (i + span < n) {
        j = i + span;
        cost[i * n + j] = 2000000000;
        k = i;
        while (k < j) {
          c = cost[i * n + k] + cost[(k + 1) * n + j] + sides[i] * sides[k + 1] * sides[j + 1];
          if (c < cost[i * n + j]) cost[i * n + j] = c;
          k = k + 1;
        }
        i = i + 1;
      }
      span = span + 1;
    }
    return cost[n - 1];
  }

  def rising(n: Int): Int = {
    var a: Int[];
    var best: Int[];
    var i: Int;
    var j: Int;
    var seed: Int;
    var longest: Int;
    a = new Int[n];
    best = new Int[n];
    seed = 1;
    longest = 0;
    i = 0;
    while (i < n) {
      seed = seed * 1664525 + 1013904223;
      a[i] = seed / 256;
      best[i] = 1;
      j = 0;
      while (j < i) {
        if (a[j] < a[i] && best[i] < best[j] + 1) best[i] = best[j] + 1;
        j = j + 1;
      }
      if (longest < best[i]) longest = best[i];
      i = i + 1;
    }
    return longest;
  }
}
