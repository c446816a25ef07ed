// A list of a million cells is built anew from the last, many times. No cell dies young, or lasts.
program Rebuilding {
  println(new Mapper().run(1000000, 100));
}

class List {
  var head: Int;
  var tail: List;

  def init(h: Int, t: List): List = { head = h; tail = t; return this; }
  def getHead(): Int = { return head; }
  def getTail(): List = { return tail; }
}

class Mapper {
  def run(size: Int, rounds: Int): Int = {
    var empty: List;
    var list: List;
    var mapped: List;
    var sum: Int;
    empty = new List();
    list = empty;
    while (0 < size) {
      list = new List().init(size, list);
      size = size - 1;
    }
    sum = 0;
    while (0 < rounds) {
      mapped = empty;
      while (!(list == empty)) {
        mapped = new List().init(list.getHead() * 3 + 1, mapped);
        sum = sum * 31 + list.getHead();
        list = list.getTail();
      }
      list = mapped;
      rounds = rounds - 1;
    }
    return sum;
  }
}
