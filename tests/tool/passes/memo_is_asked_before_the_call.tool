// c has: RT_INLINED int32_t Ways_count\(
// c has: ways = Ways_count_recurse\(self, n, bonus\);
// With two calls the function stays whole. So it does if its branch sets two results.
// c lacks: (fibonacci|both)_recurse
program P { do(new Ways().run()); }

class Ways {
  var memo: Int[];

  def count(n: Int): Int = {
    var ways: Int; var step: Int; var bonus: Int;
    bonus = n / 10;
    ways = memo[n];  // runtime error: index 31 is outside an array of length 31
    if (ways == 0) {
      ways = bonus + 1; step = 1;
      while (step < 4 && step < n) { ways = ways + this.count(n - step); step = step + 1; }
      memo[n] = ways;
    }
    return ways;
  }

  def fibonacci(n: Int): Int = {
    if (memo[n] == 0 && 1 < n) memo[n] = this.fibonacci(n - 1) + this.fibonacci(n - 2) + 1;
    return memo[n];
  }

  def both(n: Int): Int = {
    var one: Int; var other: Int;
    one = 1; other = 0;
    if (2 < n && 0 < memo[n]) { one = this.both(n - 1) + this.both(n - 2); other = this.both(n - 3); }
    return one + 2 * other;
  }

  def run(): Int = {
    memo = new Int[31];
    println(this.fibonacci(10));  // expect: 88
    println(this.both(6));  // expect: 28
    memo = new Int[31];
    println(this.count(5));  // expect: 15
    return this.count(31);
  }
}
