// A new least element is rare, so the guess is good. Without it each round would wait for the last.
program Least {
  println(new Finder().least(new Int[3])); // expect: 1
}
// c lacks: is_taken
class Finder {
  def least(a: Int[]): Int = {
    var best: Int;
    var seen: Int;
    var i: Int;
    a[1] = 0 - 1;
    best = 0;
    seen = 0;
    i = 0;
    while (i < a.length) {
      if (a[i] < a[best]) {
        seen = seen + 1;
        best = i;
      }
      i = i + 1;
    }
    return best * seen;
  }
}
