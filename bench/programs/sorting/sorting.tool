// Quicksort that hands short runs to insertion sort: unpredictable branches and swaps.
program Sorting {
  println(new Sorter().run(16, 1000000));
}

class Sorter {
  def run(rounds: Int, size: Int): Int = {
    var random: Random;
    var items: Int[];
    var round: Int;
    var i: Int;
    var sum: Int;
    random = new Random();
    items = new Int[size];
    sum = 0;
    round = 0;
    while (round < rounds) {
      i = 0;
      while (i < size) {
        items[i] = random.below(1000000);
        i = i + 1;
      }
      do(this.quicksort(items, 0, size - 1));
      i = 0;
      while (i < size) {
        sum = sum * 31 + items[i];
        i = i + 1;
      }
      round = round + 1;
    }
    return sum;
  }

  def quicksort(items: Int[], low: Int, high: Int): Int = {
    var pivot: Int;
    var i: Int;
    var j: Int;
    var held: Int;
    if (high - low < 16) do(this.insertionSort(items, low, high));
    else {
      pivot = items[(low + high) / 2];
      i = low;
      j = high;
      while (!(j < i)) {
        while (items[i] < pivot) i = i + 1;
        while (pivot < items[j]) j = j - 1;
        if (!(j < i)) {
          held = items[i];
          items[i] = items[j];
          items[j] = held;
          i = i + 1;
          j = j - 1;
        }
      }
      do(this.quicksort(items, low, j));
      do(this.quicksort(items, i, high));
    }
    return 0;
  }

  def insertionSort(items: Int[], low: Int, high: Int): Int = {
    var i: Int;
    var j: Int;
    var held: Int;
    i = low + 1;
    while (!(high < i)) {
      held = items[i];
      j = i;
      while (low < j && held < items[j - 1]) {
        items[j] = items[j - 1];
        j = j - 1;
      }
      items[j] = held;
      i = i + 1;
    }
    return 0;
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
