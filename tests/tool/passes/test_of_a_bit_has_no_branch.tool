// c has: rt_check_divisor\([^}]*\)total \+\s+rt_choose\(
program P { do(new Subsets().run()); }

class Subsets {
  def weigh(set: Int, powers: Int[], weights: Int[], count: Int): Int = {
    var i: Int; var total: Int; var high: Int;
    i = 0; total = 0;
    while (i < count) {
      high = set / powers[i];  // runtime error: division by zero
      if (high - high / 2 * 2 == 1) total = total + weights[i];
      i = i + 1;
    }
    return total;
  }

  def run(): Int = {
    var powers: Int[]; var weights: Int[];
    powers = new Int[4]; powers[0] = 1; powers[1] = 2; powers[2] = 4;
    weights = new Int[4]; weights[0] = 300; weights[1] = 20; weights[2] = 1;
    println(this.weigh(5, powers, weights, 3));  // expect: 301
    println(this.weigh(1, powers, new Int[1], 3));  // expect: 0
    return this.weigh(5, powers, weights, 4);
  }
}
