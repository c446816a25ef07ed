// Edit distance and longest common subsequence: tables that are filled from their neighbours.
program Editing {
  println(new Aligner().run(40, 2000));
}

class Aligner {
  def word(random: Random, size: Int): Int[] = {
    var letters: Int[];
    var i: Int;
    letters = new Int[size];
    i = 0;
    while (i < size) {
      letters[i] = random.below(4);
      i = i + 1;
    }
    return letters;
  }

  def min(a: Int, b: Int): Int = {
    var least: Int;
    if (a < b) least = a;
    else least = b;
    return least;
  }

  def distance(a: Int[], b: Int[]): Int = {
    var above: Int[];
    var row: Int[];
    var spare: Int[];
    var i: Int;
    var j: Int;
    var cost: Int;
    above = new Int[b.length + 1];
    row = new Int[b.length + 1];
    j = 0;
    while (j < b.length + 1) {
      above[j] = j;
      j = j + 1;
    }
    i = 1;
    while (i < a.length + 1) {
      row[0] = i;
      j = 1;
      while (j < b.length + 1) {
        if (a[i - 1] == b[j - 1]) cost = 0;
        else cost = 1;
        row[j] = this.min(this.min(above[j] + 1, row[j - 1] + 1), above[j - 1] + cost);
        j = j + 1;
      }
      spare = above;
      above = row;
      row = spare;
      i = i + 1;
    }
    return above[b.length];
  }

  def common(a: Int[], b: Int[]): Int = {
    var table: Int[];
    var width: Int;
    var i: Int;
    var j: Int;
    width = b.length + 1;
    table = new Int[(a.length + 1) * width];
    i = 1;
    while (i < a.length + 1) {
      j = 1;
      while (j < width) {
        if (a[i - 1] == b[j - 1]) table[i * width + j] = table[(i - 1) * width + j - 1] + 1;
        else if (table[(i - 1) * width + j] < table[i * width + j - 1])
          table[i * width + j] = table[i * width + j - 1];
        else table[i * width + j] = table[(i - 1) * width + j];
        j = j + 1;
      }
      i = i + 1;
    }
    return table[table.length - 1];
  }

  def run(rounds: Int, size: Int): Int = {
    var random: Random;
    var a: Int[];
    var b: Int[];
    var sum: Int;
    random = new Random();
    sum = 0;
    while (0 < rounds) {
      a = this.word(random, size);
      b = this.word(random, size);
      sum = sum * 31 + this.distance(a, b) + this.common(a, b);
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
