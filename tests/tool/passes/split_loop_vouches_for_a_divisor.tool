// `mod` is inlined, so that its check can go before the loop. Zero is an error only if it is used.
// c has: m != 0\) \{
// c lacks: RT_VECTORS
program P {
  println(new Coins().ways(new Int[9], 2, 7));  // expect: 1
  println(new Coins().ways(new Int[9], 9, 0));  // expect: 0
  println(new Coins().ways(new Int[9], 2, 0));
}

class Coins {
  def mod(a: Int, m: Int): Int = {
    var rest: Int;
    rest = a - a / m * m;  // runtime error: division by zero
    if (rest < 0) rest = rest + m;
    return rest;
  }

  def ways(ways: Int[], coin: Int, m: Int): Int = {
    var i: Int;
    ways[0] = 0 - 6;
    while (coin < 10) {
      i = coin;
      while (i < ways.length) {
        ways[i] = this.mod(ways[i] + ways[i - coin], m);
        i = i + 1;
      }
      coin = coin + 7;
    }
    return ways[8];
  }
}
