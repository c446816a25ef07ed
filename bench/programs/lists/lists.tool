// Sorts immutable linked lists by merging, so that every step builds new cells.
program Lists {
  println(new Sorter().run(3500, 2000));
}

class List {
  var head: Int;
  var tail: List;

  def init(h: Int, t: List): List = { head = h; tail = t; return this; }
  def getHead(): Int = { return head; }
  def getTail(): List = { return tail; }
}

class Sorter {
  var empty: List;

  def merge(a: List, b: List): List = {
    var merged: List;
    if (a == empty) merged = b;
    else if (b == empty) merged = a;
    else if (a.getHead() < b.getHead())
      merged = new List().init(a.getHead(), this.merge(a.getTail(), b));
    else merged = new List().init(b.getHead(), this.merge(a, b.getTail()));
    return merged;
  }

  // The first `count` elements, in order.
  def sort(list: List, count: Int): List = {
    var sorted: List;
    var rest: List;
    var i: Int;
    if (count == 1) sorted = new List().init(list.getHead(), empty);
    else {
      rest = list;
      i = 0;
      while (i < count / 2) {
        rest = rest.getTail();
        i = i + 1;
      }
      sorted = this.merge(this.sort(list, i), this.sort(rest, count - i));
    }
    return sorted;
  }

  def run(rounds: Int, size: Int): Int = {
    var random: Random;
    var list: List;
    var i: Int;
    var sum: Int;
    random = new Random();
    empty = new List();
    sum = 0;
    while (0 < rounds) {
      list = empty;
      i = 0;
      while (i < size) {
        list = new List().init(random.below(100000), list);
        i = i + 1;
      }
      list = this.sort(list, size);
      while (!(list == empty)) {
        sum = sum + sum / 2 + list.getHead();
        sum = sum - sum / 1000003 * 1000003;
        list = list.getTail();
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
