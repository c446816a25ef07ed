// Number theory: Collatz chains, greatest common divisors, modular powers and trial division.
program Numbers {
  println(new Theory().longestChain(100000, 8));
  println(new Theory().coprimes(2500));
  println(new Theory().powers(1000000, 40009));
  println(new Theory().primes(1500000));
}

class Theory {
  def mod(a: Int, m: Int): Int = { return a - a / m * m; }

  def chain(n: Int): Int = {
    var steps: Int;
    steps = 0;
    while (1 < n) {
      if (this.mod(n, 2) == 0) n = n / 2;
      else n = 3 * n + 1;
      steps = steps + 1;
    }
    return steps;
  }

  def longestChain(limit: Int, rounds: Int): Int = {
    var n: Int;
    var sum: Int;
    sum = 0;
    while (0 < rounds) {
      n = rounds;
      while (n < limit) {
        sum = sum + this.chain(n);
        n = n + 1;
      }
      rounds = rounds - 1;
    }
    return sum;
  }

  def gcd(a: Int, b: Int): Int = {
    var result: Int;
    if (b == 0) result = a;
    else result = this.gcd(b, this.mod(a, b));
    return result;
  }

  def coprimes(limit: Int): Int = {
    var a: Int;
    var b: Int;
    var count: Int;
    count = 0;
    a = 1;
    while (a < limit) {
      b = 1;
      while (b < limit) {
        if (this.gcd(a, b) == 1) count = count + 1;
        b = b + 1;
      }
      a = a + 1;
    }
    return count;
  }

  def power(base: Int, exponent: Int, m: Int): Int = {
    var result: Int;
    result = 1;
    base = this.mod(base, m);
    while (0 < exponent) {
      if (this.mod(exponent, 2) == 1) result = this.mod(result * base, m);
      base = this.mod(base * base, m);
      exponent = exponent / 2;
    }
    return result;
  }

  def powers(count: Int, m: Int): Int = {
    var sum: Int;
    sum = 0;
    while (0 < count) {
      sum = this.mod(sum + this.power(count, count * 7 + sum, m), 1000003);
      count = count - 1;
    }
    return sum;
  }

  def isPrime(n: Int): Bool = {
    var d: Int;
    var prime: Bool;
    prime = 1 < n;
    d = 2;
    while (prime && d * d < n + 1) {
      if (this.mod(n, d) == 0) prime = false;
      d = d + 1;
    }
    return prime;
  }

  def primes(limit: Int): Int = {
    var count: Int;
    count = 0;
    while (0 < limit) {
      if (this.isPrime(limit)) count = count + 1;
      limit = limit - 1;
    }
    return count;
  }
}
