// The second call would leave the array, but it stops before that.
// c has: for \(; low < j && key < items->at\[j - 1\];
program P { println(new Sorter().run(new Int[4])); }  // expect: 1 2 2 4 6 8

class Sorter {
  def insert(items: Int[], low: Int, j: Int, key: Int): Int = {
    while (low < j && key < items[j - 1]) {
      items[j] = items[j - 1];
      j = j - 1;
    }
    items[j] = key;
    return j;
  }

  def run(a: Int[]): String = {
    var places: String;
    a[0] = 2; a[1] = 8;
    places = this.insert(a, 0, 2, 4) + " " + this.insert(a, 0 - 9, 3, 6);
    return places + " " + a[0] + " " + a[1] + " " + a[2] + " " + a[3];
  }
}
