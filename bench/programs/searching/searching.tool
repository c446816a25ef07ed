// A merge sort, binary searches in its result, and a heap of events: branches that the data steers.
program Searching {
  println(new Table().init(200000).run(20));
  println(new Queue().init(100000).run(4000000));
}

class Table {
  var items: Int[];
  var spare: Int[];

  def init(size: Int): Table = { items = new Int[size]; spare = new Int[size]; return this; }

  def sort(low: Int, high: Int): Int = {
    if (1 < high - low) {
      do(this.sort(low, (low + high) / 2));
      do(this.sort((low + high) / 2, high));
      do(this.merge(low, (low + high) / 2, high));
    }
    return 0;
  }

  def merge(low: Int, middle: Int, high: Int): Int = {
    var i: Int;
    var j: Int;
    var k: Int;
    i = low;
    j = middle;
    k = low;
    while (i < middle && j < high) {
      if (items[j] < items[i]) {
        spare[k] = items[j];
        j = j + 1;
      } else {
        spare[k] = items[i];
        i = i + 1;
      }
      k = k + 1;
    }
    while (i < middle) {
      spare[k] = items[i];
      i = i + 1;
      k = k + 1;
    }
    while (low < k) {
      items[low] = spare[low];
      low = low + 1;
    }
    return 0;
  }

  def rank(value: Int): Int = {
    var low: Int;
    var high: Int;
    var middle: Int;
    low = 0;
    high = items.length;
    while (low < high) {
      middle = (low + high) / 2;
      if (items[middle] < value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  def run(rounds: Int): Int = {
    var random: Random;
    var i: Int;
    var sum: Int;
    random = new Random();
    sum = 0;
    while (0 < rounds) {
      i = 0;
      while (i < items.length) {
        items[i] = random.below(1000000);
        i = i + 1;
      }
      do(this.sort(0, items.length));
      i = 0;
      while (i < items.length) {
        sum = sum * 31 + this.rank(random.below(1000000));
        i = i + 1;
      }
      rounds = rounds - 1;
    }
    return sum;
  }
}

class Queue {
  var times: Int[];

  def init(size: Int): Queue = { times = new Int[size]; return this; }

  def replaceFirst(time: Int): Int = {
    var place: Int;
    var child: Int;
    var sinks: Bool;
    place = 0;
    sinks = true;
    while (sinks && 2 * place + 1 < times.length) {
      child = 2 * place + 1;
      if (child + 1 < times.length && times[child + 1] < times[child]) child = child + 1;
      sinks = times[child] < time;
      if (sinks) {
        times[place] = times[child];
        place = child;
      }
    }
    times[place] = time;
    return times[0];
  }

  def run(events: Int): Int = {
    var random: Random;
    var sum: Int;
    random = new Random();
    sum = 0;
    while (0 < events) {
      sum = sum * 31 + this.replaceFirst(times[0] + random.below(1000000));
      events = events - 1;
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
