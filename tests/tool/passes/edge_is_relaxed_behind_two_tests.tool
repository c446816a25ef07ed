// The weight is fetched inside the first `if`, and is data like any other.
// c has: d->at\[v\] =\s*rt_min\([^;]*rt_choose
program P { println(new Graph().run(100)); }  // expect: 850

class Graph {
  def run(n: Int): Int = {
    var edges: Int[]; var d: Int[]; var seen: Int[];
    var u: Int; var v: Int; var w: Int; var other: Int; var sum: Int;
    edges = new Int[n * n]; d = new Int[n]; seen = new Int[n];
    v = 1;
    while (v < n) { d[v] = 9; if (v < 7) edges[v] = 1; v = v + 1; }
    seen[6] = 1;
    u = 0;
    while (u < n) {
      v = 0;
      while (v < n) {
        if (seen[v] == 0) {
          w = edges[u * n + v];
          if (0 < w) { other = d[u] + w; if (other < d[v]) d[v] = other; }
        }
        v = v + 1;
      }
      u = u + 1;
    }
    v = 0; sum = 0;
    while (v < n) { sum = sum + d[v]; v = v + 1; }
    return sum - 1;
  }
}
