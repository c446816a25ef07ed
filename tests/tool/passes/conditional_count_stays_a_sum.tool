// c has: count \+ rt_choose\(a->at\[i\] < 0, 1, 0\)
program P { println(new Counter().negatives(new Int[3])); }  // expect: 1

class Counter {
  def negatives(a: Int[]): Int = {
    var i: Int; var count: Int;
    a[1] = 0 - 5; i = 0; count = 0;
    while (i < a.length) { if (a[i] < 0) count = count + 1; i = i + 1; }
    return count;
  }
}
