// One guard stands before both parts of a loop that is cut, so it cannot vouch for these places.
program P { do(new Loops().run()); }

class Loops {
  def gather(a: Int[], bound: Int): Int = {
    var i: Int;
    var k: Int;
    i = 0;
    while (i < a.length) { a[i] = 1; i = i + 1; }
    i = 0;
    k = 0;
    while (i < a.length) {
      if (i < bound) k = k + 2; else a[k] = a[k] + a[i];
      i = i + 1;
    }
    return a[6];
  }

  def fill(a: Int[], other: Int[], n: Int): Int = {
    var i: Int;
    i = 0;
    while (i < n) {
      if (i == 0) a = other;
      a[i] = 7;  // runtime error: index 2 is outside an array of length 2
      i = i + 1;
    }
    return n;
  }

  def run(): Int = {
    println(this.gather(new Int[10], 3));  // expect: 11
    return this.fill(new Int[8], new Int[2], 8);
  }
}
