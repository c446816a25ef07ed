// A hash map that counts keys. Tool has no arrays of objects, so the buckets hang in a trie.
program HashMap {
  println(new Counter().count(5000000, 400000));
}

class Entry {
  var key: Int;
  var value: Int;
  var next: Entry;
  var isEnd: Bool;

  def init(k: Int, rest: Entry): Entry = { key = k; next = rest; return this; }
  def end(): Entry = { isEnd = true; return this; }

  def find(k: Int): Entry = {
    var found: Entry;
    if (isEnd || key == k) found = this;
    else found = next.find(k);
    return found;
  }

  def missing(): Bool = { return isEnd; }
  def add(): Int = { value = value + 1; return value; }
}

class Table {
  var low: Table;
  var high: Table;
  var bucket: Entry;

  def init(depth: Int, end: Entry): Table = {
    bucket = end;
    if (0 < depth) {
      low = new Table().init(depth - 1, end);
      high = new Table().init(depth - 1, end);
    }
    return this;
  }

  def half(bit: Int): Table = {
    var part: Table;
    if (bit == 0) part = low;
    else part = high;
    return part;
  }

  def add(key: Int): Int = {
    var entry: Entry;
    entry = bucket.find(key);
    if (entry.missing()) {
      bucket = new Entry().init(key, bucket);
      entry = bucket;
    }
    return entry.add();
  }
}

class Counter {
  def count(keys: Int, range: Int): Int = {
    var random: Random;
    var root: Table;
    var table: Table;
    var key: Int;
    var hash: Int;
    var depth: Int;
    var sum: Int;
    random = new Random();
    root = new Table().init(16, new Entry().end());
    sum = 0;
    while (0 < keys) {
      key = random.below(range);
      hash = key * 1021 / 8;
      table = root;
      depth = 0;
      while (depth < 16) {
        table = table.half(hash - hash / 2 * 2);
        hash = hash / 2;
        depth = depth + 1;
      }
      sum = sum * 31 + table.add(key);
      keys = keys - 1;
    }
    return sum;
  }
}

class Random {
  var seed: Int;

  def below(bound: Int): Int = {
    var value: Int;
    seed = seed * 1664525 + 1013904223;
    value = seed / 256;
    if (value < 0) value = 0 - value;
    return value - value / bound * bound;
  }
}
