// In a recursion too. The first test, of a child against its parent, is guessed well and stays.
// c has: largest = left;\n.*\n.*\n.*right < size
// c has: rt_fetch_below\(self->a, largest\);\n +largest = rt_choose\(is_taken, right, largest\);
// c lacks: rt_choose\(is_taken, left
// The best index of a search lasts from round to round, and seldom changes.
// c lacks: best = rt_choose
program P {
  println(new Heap().run());
}

class Heap {
  var a: Int[];

  def swap(i: Int, j: Int): Heap = { var held: Int; held = a[i]; a[i] = a[j]; a[j] = held; return this; }

  def sink(i: Int, size: Int): Heap = {
    var left: Int; var right: Int; var largest: Int;
    left = 2 * i + 1; right = left + 1; largest = i;
    if (left < size && a[largest] < a[left]) largest = left;
    if (right < size && a[largest] < a[right]) largest = right;  // runtime error: index 10 is outside an array of length 10
    if (!(largest == i)) do(this.swap(i, largest).sink(largest, size));
    return this;
  }

  def least(): Int = {
    var best: Int; var i: Int;
    best = 0; i = 1;
    while (i < a.length) { if (a[i] < a[best]) best = i; i = i + 1; }
    return best;
  }

  def run(): Int = {
    var i: Int; var line: String;
    a = new Int[10]; i = 0;
    while (i < 10) { a[i] = (i + 1) * 5 - (i + 1) * 5 / 7 * 7; i = i + 1; }
    println(this.least());  // expect: 6
    while (0 < i) { i = i - 1; do(this.sink(i, 10)); }
    i = 10; line = "sorted:";
    while (0 < i) { i = i - 1; line = line + " " + a[0]; do(this.swap(0, i).sink(0, i)); }
    println(line);  // expect: sorted: 6 5 5 4 3 3 2 1 1 0
    do(this.sink(4, 11));
    return 0;
  }
}
