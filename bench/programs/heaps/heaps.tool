// A persistent leftist heap, and a heap sort.
program Heaps {
  println(new Scheduler().run(20000, 2000000));
  println(new Scheduler().sort(10, 300000));
}

class Heap {
  def isEmpty(): Bool = { return true; }
  def rank(): Int = { return 0; }
  def least(): Int = { return 0; }
  def rest(): Heap = { return this; }
  def merge(other: Heap): Heap = { return other; }
}

class Fork extends Heap {
  var value: Int;
  var depth: Int;
  var left: Heap;
  var right: Heap;

  def init(v: Int, a: Heap, b: Heap): Heap = {
    value = v;
    if (a.rank() < b.rank()) {
      left = b;
      right = a;
    } else {
      left = a;
      right = b;
    }
    depth = right.rank() + 1;
    return this;
  }
  def isEmpty(): Bool = { return false; }
  def rank(): Int = { return depth; }
  def least(): Int = { return value; }
  def rest(): Heap = { return left.merge(right); }

  def merge(other: Heap): Heap = {
    var result: Heap;
    if (other.isEmpty()) result = this;
    else if (other.least() < value) result = other.merge(this);
    else result = new Fork().init(value, left, right.merge(other));
    return result;
  }
}

class Scheduler {
  def run(size: Int, steps: Int): Int = {
    var random: Random;
    var empty: Heap;
    var heap: Heap;
    var sum: Int;
    random = new Random();
    empty = new Heap();
    heap = empty;
    while (0 < size) {
      heap = heap.merge(new Fork().init(random.below(10000), empty, empty));
      size = size - 1;
    }
    sum = 0;
    while (0 < steps) {
      sum = sum * 31 + heap.least();
      heap = heap.rest().merge(new Fork().init(heap.least() + random.below(10000), empty, empty));
      steps = steps - 1;
    }
    return sum;
  }

  def swap(a: Int[], i: Int, j: Int): Int = {
    var held: Int;
    held = a[i];
    a[i] = a[j];
    a[j] = held;
    return 0;
  }

  def sink(a: Int[], i: Int, n: Int): Int = {
    var largest: Int;
    largest = i;
    if (2 * i + 1 < n && a[largest] < a[2 * i + 1]) largest = 2 * i + 1;
    if (2 * i + 2 < n && a[largest] < a[2 * i + 2]) largest = 2 * i + 2;
    if (!(largest == i)) {
      do(this.swap(a, i, largest));
      do(this.sink(a, largest, n));
    }
    return 0;
  }

  def sort(rounds: Int, n: Int): Int = {
    var random: Random;
    var a: Int[];
    var i: Int;
    var sum: Int;
    random = new Random();
    a = new Int[n];
    sum = 0;
    while (0 < rounds) {
      i = 0;
      while (i < n) {
        a[i] = random.below(1000000);
        i = i + 1;
      }
      i = n / 2;
      while (0 < i) {
        i = i - 1;
        do(this.sink(a, i, n));
      }
      i = n;
      while (1 < i) {
        i = i - 1;
        do(this.swap(a, 0, i));
        do(this.sink(a, 0, i));
      }
      sum = sum * 31 + a[n / 2];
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
