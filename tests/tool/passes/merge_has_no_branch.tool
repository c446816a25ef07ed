// The stores need a guard, since `t` may be too short. When it is, the branch that runs is blamed.
program Merge {
  println(new Merger().init().merge(new Int[4])); // expect: 235
  println(new Merger().init().merge(new Int[1]));
}
// c has: t->at\[k\] = rt_choose\(is_taken, a->at\[j\], a->at\[i\]\);
class Merger {
  var a: Int[];
  def init(): Merger = { a = new Int[4]; a[0] = 3; a[1] = 9; a[2] = 2; a[3] = 5; return this; }
  def merge(t: Int[]): Int = {
    var i: Int;
    var j: Int;
    var k: Int;
    i = 0;
    j = 2;
    k = 0;
    while (i < 2 && j < 4) {
      if (a[j] < a[i]) {
        t[k] = a[j];
        j = j + 1;
      } else {
        t[k] = a[i]; // runtime error: index 1 is outside an array of length 1
        i = i + 1;
      }
      k = k + 1;
    }
    return t[0] * 100 + t[1] * 10 + t[2];
  }
}
