// With no `else` the fixed test stays a branch. With one it joins the choice.
// c has: if \(a_i == 1\) \{\n +count = .*rt_choose\(a->at\[j\] == 1, 1, 0\)
// c has: rt_both\(a_i == 1, a->at\[j\] == 1\)
program P {
  println(new A().pairs(new A().ones(5)));  // expect: 3
  println(new A().score(new A().ones(5)));  // expect: 23
  println(new B().twoFixed(new A().ones(5), 1, 2));  // expect: 3
  println(new B().twoFixed(new A().ones(5), 2, 2));  // expect: 0
}

class A {
  def ones(n: Int): Int[] = {
    var a: Int[];
    a = new Int[n]; a[0] = 1; a[2] = 1; a[3] = 1;
    return a;
  }

  def pairs(a: Int[]): Int = {
    var i: Int; var j: Int; var count: Int;
    i = 0; count = 0;
    while (i < 5) {
      j = i + 1;
      while (j < 5) { if (a[i] == 1 && a[j] == 1) count = count + 1; j = j + 1; }
      i = i + 1;
    }
    return count;
  }

  def score(a: Int[]): Int = {
    var i: Int; var j: Int; var sum: Int; var points: Int;
    i = 0; sum = 0;
    while (i < 5) {
      j = i + 1;
      while (j < 5) {
        if (a[i] == 1 && a[j] == 1) points = 10; else points = 0 - 1;
        sum = sum + points;
        j = j + 1;
      }
      i = i + 1;
    }
    return sum;
  }
}

class B {
  def twoFixed(a: Int[], low: Int, high: Int): Int = {
    var j: Int; var count: Int;
    j = 0; count = 0;
    while (j < 5) { if (0 < low && low < high && a[j] == 1) count = count + 1; j = j + 1; }
    return count;
  }
}
