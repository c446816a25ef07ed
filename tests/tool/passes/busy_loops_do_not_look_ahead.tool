// A swap and a count happen in many rounds, and a match of two words mostly ends at once.
// c lacks: next_look
program P { println(new Loops().run(new Int[70], new Int[70])); }  // expect: 9 1 69

class Loops {
  def run(a: Int[], b: Int[]): String = {
    var i: Int; var held: Int; var count: Int;
    a[0] = 9; b[69] = 1;
    i = 0;
    while (i < a.length - 1) {
      if (a[i + 1] < a[i]) { held = a[i]; a[i] = a[i + 1]; a[i + 1] = held; }
      i = i + 1;
    }
    count = 0; i = 0;
    while (i < a.length) {
      if (a[i] == 9 && b[i] == 1) count = count + 1;
      i = i + 1;
    }
    i = 0;
    while (i < a.length && a[i] == b[i]) i = i + 1;
    return a[69] + " " + count + " " + i;
  }
}
