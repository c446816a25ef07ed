// A hash table in arrays, which seeks a free slot by stepping round them.
program Probing {
  println(new Trial().run(150, 65537));
}

class Table {
  var keys: Int[];  // zero in a free slot
  var values: Int[];
  var capacity: Int;

  def init(c: Int): Table = {
    capacity = c;
    keys = new Int[c];
    values = new Int[c];
    return this;
  }

  def mod(a: Int, m: Int): Int = { return a - a / m * m; }

  def slot(key: Int): Int = {
    var i: Int;
    i = this.mod(key * 1021, capacity);
    while (!(keys[i] == 0 || keys[i] == key)) i = this.mod(i + 1, capacity);
    return i;
  }

  def put(key: Int, value: Int): Int = {
    var i: Int;
    i = this.slot(key);
    keys[i] = key;
    values[i] = value;
    return i;
  }

  def get(key: Int): Int = { return values[this.slot(key)]; }
}

class Trial {
  def run(rounds: Int, capacity: Int): Int = {
    var random: Random;
    var table: Table;
    var i: Int;
    var sum: Int;
    random = new Random();
    sum = 0;
    while (0 < rounds) {
      table = new Table().init(capacity);
      i = 0;
      while (i < 45000) {
        sum = sum + table.put(1 + random.below(1000000), i);
        i = i + 1;
      }
      while (i < 200000) {
        sum = sum + table.get(1 + random.below(1000000));
        i = i + 1;
      }
      rounds = rounds - 1;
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
