// Powers of a square matrix held in one array: three nested loops with computed indices.
program Matrix {
  do(new Matrices().run(295, 305));
}

class Matrices {
  def run(n: Int, limit: Int): Int = {
    while (n < limit) {
      println(this.digestOfPower(n, 6));
      n = n + 1;
    }
    return 0;
  }

  def digestOfPower(n: Int, rounds: Int): Int = {
    var random: Random;
    var base: Int[];
    var power: Int[];
    var i: Int;
    var sum: Int;
    random = new Random();
    base = new Int[n * n];
    i = 0;
    while (i < base.length) {
      base[i] = random.below(100);
      i = i + 1;
    }
    power = base;
    i = 0;
    while (i < rounds) {
      power = this.product(power, base, n);
      i = i + 1;
    }
    sum = 0;
    i = 0;
    while (i < power.length) {
      sum = sum * 31 + power[i];
      i = i + 1;
    }
    return sum;
  }

  def product(a: Int[], b: Int[], n: Int): Int[] = {
    var c: Int[];
    var i: Int;
    var j: Int;
    var k: Int;
    var sum: Int;
    c = new Int[n * n];
    i = 0;
    while (i < n) {
      j = 0;
      while (j < n) {
        sum = 0;
        k = 0;
        while (k < n) {
          sum = sum + a[i * n + k] * b[k * n + j];
          k = k + 1;
        }
        c[i * n + j] = sum;
        j = j + 1;
      }
      i = i + 1;
    }
    return c;
  }
}

class Random {
  var seed: Int;

  def below(bound: Int): Int = {
    var value: Int;
    seed = seed * 1664525 + 1013904223;
    value = seed / 256;
    if (value < 0) value = 0 - value;
    return value - value / bound * bound;
  }
}
