// No round finds anything, but one of them reads beyond the second array.
// c has: next_look
program P { println(new Graph().firstNew(new Int[300], new Int[100])); }

class Graph {
  def firstNew(edges: Int[], seen: Int[]): Int = {
    var v: Int; var found: Int;
    found = 0; v = 0;
    while (v < edges.length) {
      if (seen[v] == 0 && 0 < edges[v]) {  // runtime error: index 100 is outside
        seen[v] = 1;
        found = v;
      }
      v = v + 1;
    }
    return found;
  }
}
