// Puts tasks in order, breadth first and depth first, with their needs in a sparse matrix.
program Ordering {
  println(new Tasks().init(1000, 12000).run(500));
}

class Tasks {
  var size: Int;
  var edges: Int[];
  var longest: Int[];

  def init(n: Int, count: Int): Tasks = {
    var random: Random;
    var from: Int;
    var to: Int;
    size = n;
    edges = new Int[n * n];
    random = new Random();
    while (0 < count) {
      from = random.below(n);
      to = random.below(n);
      if (from < to) edges[from * n + to] = 1;
      count = count - 1;
    }
    return this;
  }

  def leadsTo(from: Int, to: Int): Bool = {
    return edges[from * size + to] == 1;
  }

  def order(): Int = {
    var waitsFor: Int[];
    var queue: Int[];
    var head: Int;
    var tail: Int;
    var u: Int;
    var v: Int;
    var check: Int;
    waitsFor = new Int[size];
    queue = new Int[size];
    head = 0;
    tail = 0;
    check = 0;
    u = 0;
    while (u < size) {
      v = 0;
      while (v < size) {
        if (this.leadsTo(u, v)) waitsFor[v] = waitsFor[v] + 1;
        v = v + 1;
      }
      if (waitsFor[u] == 0) {
        queue[tail] = u;
        tail = tail + 1;
      }
      u = u + 1;
    }
    while (head < tail) {
      u = queue[head];
      head = head + 1;
      check = check * 31 + u;
      v = 0;
      while (v < size) {
        if (this.leadsTo(u, v)) {
          waitsFor[v] = waitsFor[v] - 1;
          if (waitsFor[v] == 0) {
            queue[tail] = v;
            tail = tail + 1;
          }
        }
        v = v + 1;
      }
    }
    return check;
  }

  def chainFrom(u: Int): Int = {
    var v: Int;
    var chain: Int;
    if (longest[u] == 0) {
      longest[u] = 1;
      v = 0;
      while (v < size) {
        if (this.leadsTo(u, v)) {
          chain = this.chainFrom(v) + 1;
          if (longest[u] < chain) longest[u] = chain;
        }
        v = v + 1;
      }
    }
    return longest[u];
  }

  def run(rounds: Int): Int = {
    var check: Int;
    check = 0;
    while (0 < rounds) {
      edges[rounds * size + size - rounds / 2 - 1] = 1;
      longest = new Int[size];
      check = check * 7 + this.order() + this.chainFrom(rounds / 4);
      rounds = rounds - 1;
    }
    return check;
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
