// The sorts that are taught first, and searches from end to end.
program Simple {
  println(new Lesson().bubbleSort(new Lesson().numbers(20000)));
  println(new Lesson().selectionSort(new Lesson().numbers(30000)));
  println(new Lesson().insertionSort(new Lesson().numbers(40000)));
  println(new Lesson().repeats(new Lesson().numbers(30000)));
}

class Lesson {
  def numbers(size: Int): Int[] = {
    var random: Random;
    var items: Int[];
    var i: Int;
    random = new Random();
    items = new Int[size];
    i = 0;
    while (i < size) {
      items[i] = random.below(100000);
      i = i + 1;
    }
    return items;
  }

  def bubbleSort(items: Int[]): Int = {
    var end: Int;
    var i: Int;
    var held: Int;
    var swaps: Int;
    swaps = 0;
    end = items.length - 1;
    while (0 < end) {
      i = 0;
      while (i < end) {
        if (items[i + 1] < items[i]) {
          held = items[i];
          items[i] = items[i + 1];
          items[i + 1] = held;
          swaps = swaps + 1;
        }
        i = i + 1;
      }
      end = end - 1;
    }
    return swaps + items[items.length / 2];
  }

  def selectionSort(items: Int[]): Int = {
    var i: Int;
    var j: Int;
    var least: Int;
    var held: Int;
    i = 0;
    while (i < items.length) {
      least = i;
      j = i + 1;
      while (j < items.length) {
        if (items[j] < items[least]) least = j;
        j = j + 1;
      }
      held = items[i];
      items[i] = items[least];
      items[least] = held;
      i = i + 1;
    }
    return items[items.length / 2];
  }

  def insertionSort(items: Int[]): Int = {
    var i: Int;
    var j: Int;
    var held: Int;
    i = 1;
    while (i < items.length) {
      held = items[i];
      j = i - 1;
      while (0 - 1 < j && held < items[j]) {
        items[j + 1] = items[j];
        j = j - 1;
      }
      items[j + 1] = held;
      i = i + 1;
    }
    return items[items.length / 2];
  }

  def find(items: Int[], value: Int): Int = {
    var i: Int;
    i = 0;
    while (i < items.length && !(items[i] == value)) i = i + 1;
    return i;
  }

  def repeats(items: Int[]): Int = {
    var i: Int;
    var count: Int;
    count = 0;
    i = 0;
    while (i < items.length) {
      if (this.find(items, items[i]) < i) count = count + 1;
      i = i + 1;
    }
    return count;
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
