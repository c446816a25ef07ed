// Away from the ends of a ring, a neighbour is a plain `i - 1` or `i + 1`. A ring so long that
// `i + n` could overflow has no such rounds.
// c has: n < 1073741824 &&
// c has: to->at\[i\] = [^;]*from->at\[i - 1\][^;]*from->at\[i \+ 1\]
program P { do(new Ring().run()); }

class Ring {
  def mod(a: Int, m: Int): Int = { return a - a / m * m; }

  def mix(from: Int[], to: Int[], i: Int, n: Int): String = {
    while (i < n) {
      to[i] = from[this.mod(i + n - 1, n)] * 10  // runtime error: index -2147483646 is outside
          + from[this.mod(i + 1, n)];
      i = i + 1;
    }
    return to[0] + " " + to[1] + " " + to[2] + " " + to[3] + " " + to[4];
  }

  def run(): String = {
    var a: Int[];
    a = new Int[5];
    a[0] = 1; a[1] = 2; a[2] = 3; a[3] = 4; a[4] = 5;
    println(this.mix(a, new Int[5], 0, 5));  // expect: 52 13 24 35 41
    println(this.mix(a, new Int[5], 2, 5));  // expect: 0 0 24 35 41
    println(this.mix(a, new Int[5], 0, 2));  // expect: 22 11 0 0 0
    println(this.mix(a, a, 0, 5));           // expect: 52 523 5234 52345 523502
    return this.mix(a, a, 4, 2147483647);
  }
}
