// c has: \] = rt_min\(
// c has: \)sum \+\s+rt_choose\(
// c has: if \(rt_both\(
program P { println(new A().run(new Int[4], new Int[4], 4)); } // expect: 19
class A {
  def run(a: Int[], b: Int[], n: Int): Int = {
    var i: Int;
    var sum: Int;
    var least: Int;
    a[0] = 5; a[1] = 1; a[3] = 9; b[0] = 2; b[1] = 3; b[3] = 9;
    i = 0; sum = 0; least = 0;
    while (i < n) {
      if (b[i] < a[i]) a[i] = b[i];
      if (a[i] == b[i]) sum = sum + a[i]; else sum = sum + b[i] + 1;
      if (a[i] == 9 && least < b[i]) { least = i; sum = sum + 1; }
      i = i + 1;
    }
    return sum + least;
  }
}
