// Tool has no `continue`, so a round is passed over with an empty branch.
// c has: d->at\[v\] = rt_choose\(\s*rt_either\(
program P { println(new Graph().run(new Int[9], new Int[9], new Int[9])); }  // expect: 9 1 9 8

class Graph {
  def run(edges: Int[], done: Int[], d: Int[]): String = {
    var v: Int;
    v = 0;
    while (v < 9) { edges[v] = v; d[v] = 9; v = v + 1; }
    done[2] = 1;
    v = 0;
    while (v < 9) {
      if (edges[v] == 0 || done[v] == 1) {} else if (edges[v] < d[v]) d[v] = edges[v];
      v = v + 1;
    }
    return d[0] + " " + d[1] + " " + d[2] + " " + d[8];
  }
}
