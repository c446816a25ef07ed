// A test of several parts vouches for no array. Here there is none, and nothing to hold one.
// c has: rt_length_or_zero\(\w+\) <= 250000
program P { do(new Search().run(10)); }

class Search {
  var keys: Int[];
  var other: Search;

  def getKeys(): Int[] = { return keys; }

  def inOwn(key: Int): Int = {
    var low: Int;
    var high: Int;
    var middle: Int;
    low = 0;
    high = 100;
    while (low < high) {
      middle = (low + high) / 2;
      if (key < 5 && keys[middle] < key) low = middle + 1; else high = middle;
    }
    return low;
  }

  def inOther(key: Int): Int = {
    var low: Int;
    var high: Int;
    var middle: Int;
    low = 0;
    high = 100;
    while (low < high) {
      middle = (low + high) / 2;
      if (key < 5 && other.getKeys()[middle] < key) low = middle + 1; else high = middle;
    }
    return low;
  }

  def run(key: Int): Int = {
    println(this.inOwn(key));  // expect: 0
    println(this.inOther(key));  // expect: 0
    keys = new Int[100];
    other = this;
    println(this.inOwn(key - 9));  // expect: 100
    println(this.inOther(key - 9));  // expect: 100
    return 0;
  }
}
