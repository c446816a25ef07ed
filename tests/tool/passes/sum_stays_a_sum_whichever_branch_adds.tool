// c has: \)distance \+\s+rt_choose\(
// c has: \)balance \+\s+rt_choose\(
// c has: \)total \+\s+rt_choose\(
program P { do(new Sums().run(new Int[3], new Int[3])); }

class Sums {
  def run(a: Int[], b: Int[]): Int = {
    var i: Int; var distance: Int; var balance: Int; var total: Int;
    a[0] = 5; a[1] = 1; a[2] = 0 - 2147483647 - 1; b[0] = 2; b[1] = 8; b[2] = a[2];
    i = 0; distance = 0; balance = 0; total = 0;
    while (i < a.length) {
      if (a[i] < b[i]) distance = distance + (b[i] - a[i]);
      else distance = distance + (a[i] - b[i]);
      if (a[i] < b[i]) balance = balance + a[i]; else balance = balance - b[i];
      if (0 < a[i]) total = total + a[i] + b[i] + i + 100;
      i = i + 1;
    }
    println(distance);  // expect: 10
    println(balance);  // expect: 2147483647
    println(total);  // expect: 217
    return 0;
  }
}
