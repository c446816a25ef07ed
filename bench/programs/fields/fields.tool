// Two classes that keep their arrays in fields: a knapsack's table, and a hash table of counts.
program Fields {
  println(new Knapsack().init(20000).fill(new Random(), 40000));
  println(new Counter().init(65536).fill(new Random(), 50000000));
}

class Knapsack {
  var best: Int[];
  var next: Int[];

  def init(capacity: Int): Knapsack = {
    best = new Int[capacity + 1];
    next = new Int[capacity + 1];
    return this;
  }

  def offer(weight: Int, value: Int): Int = {
    var room: Int;
    var old: Int[];
    room = 0;
    while (room < weight) {
      next[room] = best[room];
      room = room + 1;
    }
    while (room < best.length) {
      next[room] = this.max(best[room], best[room - weight] + value);
      room = room + 1;
    }
    old = best;
    best = next;
    next = old;
    return best[best.length - 1];
  }

  def max(a: Int, b: Int): Int = {
    if (a < b) a = b;
    return a;
  }

  def fill(random: Random, items: Int): Int = {
    var sum: Int;
    sum = 0;
    while (0 < items) {
      sum = sum * 31 + this.offer(1 + random.below(500), random.below(1000));
      items = items - 1;
    }
    return sum;
  }
}

class Counter {
  var keys: Int[];
  var counts: Int[];

  def init(slots: Int): Counter = {
    keys = new Int[slots];
    counts = new Int[slots];
    return this;
  }

  def count(key: Int): Int = {
    var slot: Int;
    slot = key - key / keys.length * keys.length;
    while (0 < counts[slot] && !(keys[slot] == key)) {
      slot = slot + 1;
      if (slot == keys.length) slot = 0;
    }
    keys[slot] = key;
    counts[slot] = counts[slot] + 1;
    return counts[slot];
  }

  def fill(random: Random, keysToCount: Int): Int = {
    var sum: Int;
    var root: Int;
    sum = 0;
    while (0 < keysToCount) {
      root = random.below(20000);
      sum = sum * 31 + this.count(root * root + root / 3);
      keysToCount = keysToCount - 1;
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
