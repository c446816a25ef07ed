// The Java twin of numbers.tool, statement for statement.
public class Numbers {
  public static void main(String[] arguments) {
    System.out.println(new Theory().longestChain(100000, 8));
    System.out.println(new Theory().coprimes(2500));
    System.out.println(new Theory().powers(1000000, 40009));
    System.out.println(new Theory().primes(1500000));
  }
}

class Theory {
  int mod(int a, int m) { return a - a / m * m; }

  int chain(int n) {
    int steps;
    steps = 0;
    while (1 < n) {
      if (this.mod(n, 2) == 0) n = n / 2;
      else n = 3 * n + 1;
      steps = steps + 1;
    }
    return steps;
  }

  int longestChain(int limit, int rounds) {
    int n;
    int sum;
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

  int gcd(int a, int b) {
    int result;
    if (b == 0) result = a;
    else result = this.gcd(b, this.mod(a, b));
    return result;
  }

  int coprimes(int limit) {
    int a;
    int b;
    int count;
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

  int power(int base, int exponent, int m) {
    int result;
    result = 1;
    base = this.mod(base, m);
    while (0 < exponent) {
      if (this.mod(exponent, 2) == 1) result = this.mod(result * base, m);
      base = this.mod(base * base, m);
      exponent = exponent / 2;
    }
    return result;
  }

  int powers(int count, int m) {
    int sum;
    sum = 0;
    while (0 < count) {
      sum = this.mod(sum + this.power(count, count * 7 + sum, m), 1000003);
      count = count - 1;
    }
    return sum;
  }

  boolean isPrime(int n) {
    int d;
    boolean prime;
    prime = 1 < n;
    d = 2;
    while (prime && d * d < n + 1) {
      if (this.mod(n, d) == 0) prime = false;
      d = d + 1;
    }
    return prime;
  }

  int primes(int limit) {
    int count;
    count = 0;
    while (0 < limit) {
      if (this.isPrime(limit)) count = count + 1;
      limit = limit - 1;
    }
    return count;
  }
}
