// Dijkstra's shortest paths and a breadth-first search, on a matrix of weights.
program Routes {
  println(new Graph().init(1000).run(150));
}

class Graph {
  var size: Int;
  var weights: Int[];

  def init(n: Int): Graph = {
    var random: Random;
    var i: Int;
    size = n;
    weights = new Int[n * n];
    random = new Random();
    i = 0;
    while (i < n * n) {
      if (random.below(4) == 0) weights[i] = 1 + random.below(1000);
      i = i + 1;
    }
    return this;
  }

  def shortest(from: Int): Int = {
    var distance: Int[];
    var done: Int[];
    var round: Int;
    var u: Int;
    var v: Int;
    var best: Int;
    var w: Int;
    var sum: Int;
    distance = new Int[size];
    done = new Int[size];
    v = 0;
    while (v < size) {
      distance[v] = 1000000000;
      v = v + 1;
    }
    distance[from] = 0;
    sum = 0;
    round = 0;
    while (round < size) {
      u = 0;
      best = 2000000000;
      v = 0;
      while (v < size) {
        if (done[v] == 0 && distance[v] < best) {
          best = distance[v];
          u = v;
        }
        v = v + 1;
      }
      done[u] = 1;
      sum = sum + best;
      v = 0;
      while (v < size) {
        w = weights[u * size + v];
        if (0 < w && done[v] == 0 && distance[u] + w < distance[v]) distance[v] = distance[u] + w;
        v = v + 1;
      }
      round = round + 1;
    }
    return sum;
  }

  def levels(from: Int): Int = {
    var level: Int[];
    var queue: Int[];
    var head: Int;
    var tail: Int;
    var u: Int;
    var v: Int;
    var sum: Int;
    level = new Int[size];
    queue = new Int[size];
    level[from] = 1;
    queue[0] = from;
    head = 0;
    tail = 1;
    sum = 0;
    while (head < tail) {
      u = queue[head];
      head = head + 1;
      sum = sum + level[u];
      v = 0;
      while (v < size) {
        if (0 < weights[u * size + v] && level[v] == 0) {
          level[v] = level[u] + 1;
          queue[tail] = v;
          tail = tail + 1;
        }
        v = v + 1;
      }
    }
    return sum;
  }

  def run(sources: Int): Int = {
    var sum: Int;
    sum = 0;
    while (0 < sources) {
      sum = sum * 31 + this.shortest(sources) + this.levels(sources);
      sources = sources - 1;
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
