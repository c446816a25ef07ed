// c has: for \(int32_t row = 0; row < 2; row\+\+\) \{\n +for \(int32_t column = j;
// A sum that is not started afresh goes from column to column, so its loops stay as they are.
// c lacks: (?s)Product_running\(.*\) \{.*column.*Product_run\(
program P { do(new Product().run()); }

class Product {
  def row(a: Int[], b: Int[], c: Int[], n: Int): Int = {
    var j: Int; var k: Int; var sum: Int;
    j = 0; k = 0; sum = 0;
    while (j < n) {
      sum = j; k = 0;
      while (k < 2) {
        sum = sum + a[k] * b[k * n + j];  // runtime error: index 40 is outside an array of length 40
        k = k + 1;
      }
      c[j] = sum - sum / 100 * 100;
      j = j + 1;
    }
    return sum * 100 + j + k;
  }

  def running(a: Int[], b: Int[], c: Int[], n: Int): Int = {
    var j: Int; var k: Int; var sum: Int;
    j = 0; sum = 0;
    while (j < n) {
      sum = sum + 1; k = 0;
      while (k < 2) { sum = sum + a[k] * b[k * n + j]; k = k + 1; }
      c[j] = sum;
      j = j + 1;
    }
    return c[7];
  }

  def run(): Int = {
    var a: Int[]; var b: Int[]; var c: Int[]; var i: Int;
    a = new Int[40]; b = new Int[40]; c = new Int[40]; i = 0;
    while (i < 40) { a[i] = i + 2; b[i] = i; i = i + 1; }
    println(this.row(a, b, c, 20) + " " + c[0] + " " + c[18]);  // expect: 17422 60 68
    println(this.running(a, b, c, 20));  // expect: 628
    // The result overwrites a factor.
    println(this.row(a, b, a, 20) + " " + a[1] + " " + a[2]);  // expect: 209522 24 50
    return this.row(a, b, c, 23);
  }
}
