// Copying the string each time would move 500 GB, far beyond the runner's patience.
// collect every: 20000
program P { println(new A().f()); }  // expect: 1000000
class A {
  def f(): Int = {
    var s: String;
    var i: Int;
    s = "";
    i = 0;
    while (i < 1000000) { s = s + "x"; i = i + 1; }
    return i;
  }
}
