// Dynamic programming: the best load for a knapsack, and the edit distance of two sequences.
program Knapsack {
  println(new Tables().bestLoad(5000, 100000));
  println(new Tables().distance(14000));
}

class Tables {
  def bestLoad(items: Int, capacity: Int): Int = {
    var random: Random;
    var best: Int[];
    var item: Int;
    var weight: Int;
    var value: Int;
    var room: Int;
    random = new Random();
    best = new Int[capacity + 1];
    item = 0;
    while (item < items) {
      weight = 10 + random.below(900);
      value = 1 + random.below(1000);
      room = capacity;
      while (weight - 1 < room) {
        if (best[room] < best[room - weight] + value) best[room] = best[room - weight] + value;
        room = room - 1;
      }
      item = item + 1;
    }
    return best[capacity];
  }

  def distance(size: Int): Int = {
    var random: Random;
    var one: Int[];
    var other: Int[];
    var above: Int[];
    var row: Int[];
    var spare: Int[];
    var i: Int;
    var j: Int;
    var cost: Int;
    random = new Random();
    one = new Int[size];
    other = new Int[size];
    above = new Int[size + 1];
    row = new Int[size + 1];
    i = 0;
    while (i < size) {
      one[i] = random.below(4);
      other[i] = random.below(4);
      above[i + 1] = i + 1;
      i = i + 1;
    }
    i = 1;
    while (i < size + 1) {
      row[0] = i;
      j = 1;
      while (j < size + 1) {
        if (one[i - 1] == other[j - 1]) cost = above[j - 1];
        else cost = above[j - 1] + 1;
        if (above[j] + 1 < cost) cost = above[j] + 1;
        if (row[j - 1] + 1 < cost) cost = row[j - 1] + 1;
        row[j] = cost;
        j = j + 1;
      }
      spare = above;
      above = row;
      row = spare;
      i = i + 1;
    }
    return above[size];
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
