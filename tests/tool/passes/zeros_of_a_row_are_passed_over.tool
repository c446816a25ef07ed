// c has: v \+= rt_zeros_after\(\s*self->edges,
// c has: i \+= rt_zeros_after\(\s*weights,
// A round that counts as well is never idle.
// c lacks: at \+= rt_zeros_after
program P { do(new Graph().run(100)); }

class Graph {
  var n: Int; var edges: Int[]; var seen: Int[];

  def hasEdge(u: Int, v: Int): Bool = { return edges[u * n + v] == 1; }

  def walk(u: Int): String = {
    var v: Int; var way: String;
    seen[u] = 1; way = "" + u; v = 0;
    while (v < n) {
      if (this.hasEdge(u, v)) {
        if (seen[v] == 0) way = way + " " + this.walk(v); else way = way + " !";
      }
      v = v + 1;
    }
    return way;
  }

  def list(weights: Int[], row: Int, end: Int): Int = {
    var i: Int;
    i = 0;
    while (i < end) {
      if (0 < weights[row + i]) println(i);  // runtime error: index 70 is outside
      i = i + 1;
    }
    return i;
  }

  def places(weights: Int[], row: Int): Int = {
    var at: Int; var place: Int;
    at = 0; place = 0;
    while (at < weights.length) {
      place = place + 2;
      if (0 < weights[row + at]) println(place);
      at = at + 1;
    }
    return place;
  }

  def run(size: Int): Int = {
    var weights: Int[];
    n = size; edges = new Int[n * n]; seen = new Int[n];
    edges[99] = 1; edges[n] = 1; edges[99 * n + 8] = 1; edges[99 * n + 9] = 1; edges[8 * n] = 1;
    println(this.walk(0));  // expect: 0 99 8 ! 9
    weights = new Int[70]; weights[2] = 0 - 1; weights[41] = 16777216; weights[69] = 256;
    println(this.list(weights, 1, 40));  // expect: 40
    do(this.places(weights, 0));  // expect: 84
    // expect: 140
    return this.list(weights, 1, 1000);  // expect: 40
    // expect: 68
  }
}
