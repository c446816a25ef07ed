// Each scan goes on from where it last stopped. Near an end of the array only the loop runs.
// c has: if \(rt_covers\(a_length, i, 0, 4\) && a->at\[i\] != pivot\) \{\n +i \+= rt_count_leading\(
// c has: if \(rt_covers\(a_length, j, -3, 1\) && pivot != a->at\[j\]\) \{\n +j -= rt_count_leading\(
// c has: rt_both\(end \+ 3 < \w+, a->at\[end \+ 3\] < limit\)
// c has: rt_both\(0 < top - 3, stack->at\[top - 3 - 1\] < limit\)
// A search starts afresh each time, and is left as it is.
// c lacks: place \+= rt_count_leading
program P {
  println(new Scans().run());
}

class Scans {
  def sort(a: Int[], low: Int, high: Int): Int = {
    var i: Int; var j: Int; var pivot: Int; var held: Int;
    if (low < high) {
      pivot = a[(low + high) / 2]; i = low; j = high;
      while (!(j < i)) {
        while (a[i] < pivot) i = i + 1;
        while (pivot < a[j]) j = j - 1;
        if (!(j < i)) { held = a[i]; a[i] = a[j]; a[j] = held; i = i + 1; j = j - 1; }
      }
      do(this.sort(a, low, j)); do(this.sort(a, i, high));
    }
    return 0;
  }

  def pairsWithin(a: Int[], distance: Int): Int = {
    var start: Int; var end: Int; var pairs: Int;
    start = 0; end = 0; pairs = 0;
    while (start < a.length) {
      while (end < a.length && a[end] < a[start] + distance) end = end + 1;
      pairs = pairs + end - start - 1;
      start = start + 1;
    }
    return pairs;
  }

  def depths(a: Int[]): Int = {
    var stack: Int[]; var top: Int; var i: Int; var sum: Int;
    stack = new Int[a.length]; top = 0; i = 0; sum = 0;
    while (i < a.length) {
      while (0 < top && stack[top - 1] < a[i]) top = top - 1;
      stack[top] = a[i]; top = top + 1; sum = sum + top; i = i + 1;
    }
    return sum;
  }

  def ranks(a: Int[], last: Int): Int = {
    var key: Int; var place: Int; var sum: Int;
    key = 0; sum = 0;
    while (key < last) {
      place = 0;
      while (a[place] < key) place = place + 1;
      sum = sum + place; key = key + 1;
    }
    return sum;
  }

  def overrun(a: Int[], limit: Int): Int = {
    var at: Int;
    at = 0;
    while (limit < 100) {
      while (a[at] < limit) at = at + 1;  // runtime error: index 14 is outside an array of length 14
      println(at);
      limit = limit + 5;
    }
    return at;
  }

  def run(): Int = {
    var a: Int[]; var i: Int; var line: String;
    a = new Int[9]; a[0] = 9; a[6] = 1; a[8] = 10;
    println(this.depths(a));  // expect: 27
    a = new Int[14]; i = 0;
    while (i < 14) { a[i] = i * 7 - i * 7 / 11 * 11; i = i + 1; }
    do(this.sort(a, 0, 13));
    line = "sorted:"; i = 0;
    while (i < 14) { line = line + " " + a[i]; i = i + 1; }
    println(line);  // expect: sorted: 0 0 1 2 3 3 4 5 6 7 7 8 9 10
    println(this.pairsWithin(a, 1) + " " + this.pairsWithin(a, 99));  // expect: 3 91
    println(this.ranks(a, 4));  // expect: 9
    return this.overrun(a, 4);  // expect: 6 // expect: 12
  }
}
