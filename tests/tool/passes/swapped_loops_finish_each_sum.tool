// c has: c->at\[column\] = c->at\[column\] / 10;
program P { println(new Product().run()); }  // expect: 5 43 47

class Product {
  def run(): String = {
    var b: Int[]; var c: Int[]; var j: Int; var k: Int; var sum: Int;
    b = new Int[40]; c = new Int[20]; j = 0; sum = 0;
    while (j < 40) { b[j] = 10 * j; j = j + 1; }
    j = 0;
    while (j < 20) {
      sum = 0 - 150; k = 0;
      while (k < 2) { sum = sum + b[k * 20 + j]; k = k + 1; }
      sum = sum / 10;
      c[j] = sum;
      j = j + 1;
    }
    return c[0] + " " + c[19] + " " + (sum + 4);
  }
}
