// c has: rt_reduce\(sum, prime\)
// c has: rt_reduce\([^;]*, 1000\)
// A product may be of any size.
// c has: rt_mod\([^;]*prime\)
program P { do(new Counts().run()); }

class Counts {
  def paths(first: Int, prime: Int): Int = {
    var row: Int[]; var i: Int; var j: Int; var sum: Int;
    row = new Int[5]; row[0] = first; i = 0;
    while (i < 5) {
      j = 1;
      while (j < row.length) {
        sum = row[j] + row[j - 1];
        row[j] = sum - sum / prime * prime;  // runtime error: division by zero
        j = j + 1;
      }
      i = i + 1;
    }
    return row[4];
  }

  def fibonacci(n: Int): Int = {
    var a: Int; var b: Int; var next: Int;
    a = 0; b = 1;
    while (0 < n) { next = a + b - (a + b) / 1000 * 1000; a = b; b = next; n = n - 1; }
    return a;
  }

  def factorial(n: Int, prime: Int): Int = {
    var f: Int;
    f = 1;
    while (0 < n) { f = f * n - f * n / prime * prime; n = n - 1; }
    return f;
  }

  def run(): Int = {
    println(this.paths(1, 101) + " " + this.paths(1, 11));  // expect: 70 4
    println(this.paths(1000, 11) + " " + this.paths(0 - 1, 11));  // expect: 7 -4
    println(this.paths(1, 0 - 11) + " " + this.paths(1, 2147483647));  // expect: 4 70
    println(this.fibonacci(30) + " " + this.factorial(10, 11));  // expect: 40 10
    return this.paths(1, 0);
  }
}
