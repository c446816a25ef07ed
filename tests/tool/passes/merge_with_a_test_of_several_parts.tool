// The test is worked out as it was written, and only then are both sides run.
// c has: out->at\[k\] = rt_choose\(condition, left->at\[i\], right->at\[j\]\);
// A step that comes before its stores is made after them.
// c has: a->at\[j\] = rt_choose\(is_taken, held, a->at\[j\]\);\n +last = 
// Two swaps would wait for each other, so they keep their branch.
// c lacks: a->at\[high\] = rt_choose
program P {
  println(new Sorts().run());
}

class Sorts {
  def merge(left: Int[], right: Int[], size: Int): Int[] = {
    var out: Int[]; var i: Int; var j: Int; var k: Int;
    out = new Int[size]; i = 0; j = 0; k = 0;
    while (k < size) {
      if (i < left.length && (j == right.length || !(right[j] < left[i]))) {
        out[k] = left[i]; i = i + 1;
      } else {
        out[k] = right[j]; j = j + 1;  // runtime error: index 2 is outside an array of length 2
      }
      k = k + 1;
    }
    return out;
  }

  def partition(a: Int[], pivot: Int): Int = {
    var last: Int; var j: Int; var held: Int;
    last = 0 - 1; j = 0;
    while (j < a.length) {
      if (!(pivot < a[j])) { last = last + 1; held = a[last]; a[last] = a[j]; a[j] = held; }
      j = j + 1;
    }
    return last;
  }

  def inThree(a: Int[], pivot: Int): Int = {
    var low: Int; var high: Int; var k: Int; var t: Int;
    low = 0; high = a.length - 1; k = 0;
    while (!(high < k)) {
      if (a[k] < pivot) { t = a[low]; a[low] = a[k]; a[k] = t; low = low + 1; k = k + 1; }
      else if (pivot < a[k]) { t = a[k]; a[k] = a[high]; a[high] = t; high = high - 1; }
      else k = k + 1;
    }
    return low;
  }

  def steps(size: Int, first: Int, step: Int): Int[] = {
    var a: Int[]; var i: Int;
    a = new Int[size]; i = 0;
    while (i < size) { a[i] = first + i * step; i = i + 1; }
    return a;
  }

  def text(a: Int[]): String = {
    var all: String; var i: Int;
    all = ":"; i = 0;
    while (i < a.length) { all = all + " " + a[i]; i = i + 1; }
    return all;
  }

  def run(): Int = {
    var a: Int[];
    println(this.text(this.merge(this.steps(4, 1, 2), this.steps(2, 2, 2), 6)));  // expect: : 1 2 3 4 5 7
    println(this.text(this.merge(this.steps(1, 3, 1), this.steps(3, 2, 2), 4)));  // expect: : 2 3 4 6
    a = this.steps(5, 9, 0 - 2);
    println(this.partition(a, 4) + this.text(a));  // expect: 1: 3 1 5 9 7
    println(this.partition(a, 9) + this.text(a));  // expect: 4: 3 1 5 9 7
    println(this.inThree(a, 5) + this.text(a));  // expect: 2: 3 1 5 7 9
    return this.merge(this.steps(2, 1, 2), this.steps(2, 2, 2), 5).length;
  }
}
