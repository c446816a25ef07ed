// Its loops end with `<=`, and its remainder is made positive by a helper.
// c has: column
program P { println(new Product().run(20)); }  // expect: 20308

class Product {
  def positive(x: Int, m: Int): Int = {
    var r: Int;
    r = x - x / m * m;
    if (r < 0) r = r + m;
    return r;
  }

  def run(n: Int): Int = {
    var a: Int[]; var c: Int[]; var i: Int; var j: Int; var k: Int; var sum: Int;
    a = new Int[n * n]; c = new Int[n * n];
    i = 0;
    while (i < a.length) { a[i] = i - 200; i = i + 1; }
    i = 0;
    while (i < n) {
      j = 0;
      while (!(n - 1 < j)) {
        sum = 0; k = 0;
        while (k < n - 1 || k == n - 1) {
          sum = this.positive(sum + a[i * n + k] * a[k * n + j], 101);
          k = k + 1;
        }
        c[i * n + j] = sum;
        j = j + 1;
      }
      i = i + 1;
    }
    i = 0; sum = 0;
    while (i < c.length) { sum = sum + c[i]; i = i + 1; }
    return sum;
  }
}
