// Graphs as matrices: shortest paths between all pairs, and from each of some sources.
program Paths {
  println(new Graph().init(900).allPairs());
  println(new Graph().init(1500).fromSources(60));
}

class Graph {
  var size: Int;
  var weight: Int[];

  def init(n: Int): Graph = {
    var random: Random;
    var i: Int;
    random = new Random();
    size = n;
    weight = new Int[n * n];
    i = 0;
    while (i < n * n) {
      weight[i] = 1 + random.below(100000);
      i = i + 1;
    }
    return this;
  }

  def allPairs(): Int = {
    var k: Int;
    var i: Int;
    var j: Int;
    var through: Int;
    k = 0;
    while (k < size) {
      i = 0;
      while (i < size) {
        j = 0;
        while (j < size) {
          through = weight[i * size + k] + weight[k * size + j];
          if (through < weight[i * size + j]) weight[i * size + j] = through;
          j = j + 1;
        }
        i = i + 1;
      }
      k = k + 1;
    }
    return this.digest(weight);
  }

  def fromSources(count: Int): Int = {
    var source: Int;
    var sum: Int;
    source = 0;
    sum = 0;
    while (source < count) {
      sum = sum + this.digest(this.from(source));
      source = source + 1;
    }
    return sum;
  }

  def from(source: Int): Int[] = {
    var distance: Int[];
    var done: Int[];
    var round: Int;
    var nearest: Int;
    var least: Int;
    var v: Int;
    distance = new Int[size];
    done = new Int[size];
    v = 0;
    while (v < size) {
      distance[v] = 1000000000;
      v = v + 1;
    }
    distance[source] = 0;
    round = 0;
    while (round < size) {
      nearest = 0;
      least = 2000000000;
      v = 0;
      while (v < size) {
        if (done[v] == 0 && distance[v] < least) {
          least = distance[v];
          nearest = v;
        }
        v = v + 1;
      }
      done[nearest] = 1;
      v = 0;
      while (v < size) {
        if (distance[nearest] + weight[nearest * size + v] < distance[v])
          distance[v] = distance[nearest] + weight[nearest * size + v];
        v = v + 1;
      }
      round = round + 1;
    }
    return distance;
  }

  def digest(numbers: Int[]): Int = {
    var i: Int;
    var sum: Int;
    i = 0;
    sum = 0;
    while (i < numbers.length) {
      sum = sum * 31 + numbers[i];
      i = i + 1;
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
