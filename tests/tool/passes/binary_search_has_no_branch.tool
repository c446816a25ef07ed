// The test for equality comes first, so that what is left is a choice of two. In a large array the
// branch stays.
program Search {
  println(new Finder().find(10, 14)); // expect: 7
  println(new Finder().find(10, 15)); // expect: -1
  println(new Finder().find(300000, 14)); // expect: 7
}
// c has: if \(rt_length\(a\) <= \d+\) \{\s*low = rt_choose\(is_taken,
class Finder {
  def find(size: Int, wanted: Int): Int = {
    var a: Int[];
    var low: Int;
    var high: Int;
    var middle: Int;
    var found: Int;
    a = new Int[size];
    high = 0;
    while (high < size) {
      a[high] = 2 * high;
      high = high + 1;
    }
    low = 0;
    found = 0 - 1;
    while (low < high && found < 0) {
      middle = (low + high) / 2;
      if (a[middle] < wanted) low = middle + 1;
      else if (wanted < a[middle]) high = middle;
      else found = middle;
    }
    return found;
  }
}
