// c has: int32_t held =
program P { println(new A().run(new Int[5], 2, 5)); } // expect: 33699
class A {
  def run(a: Int[], k: Int, n: Int): Int = {
    var j: Int;
    a[k] = 3; a[3] = 3; a[4] = 3;
    j = 0;
    while (j < n) { a[j] = a[j] + a[k]; j = j + 1; }
    return a[0] * 10000 + a[1] * 1000 + a[2] * 100 + a[3] * 10 + a[4];
  }
}
