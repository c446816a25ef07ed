// The guard vouches for `d[j]` and `d[u]`, which the source reads only behind a test.
// c has: \(uint32_t\)held \+ w->at\[j\]\);\s+d->at\[j\] = rt_min\(rt_choose\(
program P { println(new Graph().run(new Int[3], new Int[3])); }  // expect: 0 5 9

class Graph {
  def relax(w: Int[], d: Int[], u: Int): Int = {
    var j: Int; var through: Int;
    j = 0;
    while (j < 3) {
      if (0 < w[j]) {
        through = d[u] + w[j];
        if (through < d[j]) d[j] = through;
      }
      j = j + 1;
    }
    return 0;
  }

  def run(w: Int[], d: Int[]): String = {
    do(this.relax(w, new Int[0], 7));  // no edge, so nothing is read
    w[1] = 5; d[1] = 9; d[2] = 9;
    do(this.relax(w, d, 0));
    return d[0] + " " + d[1] + " " + d[2];
  }
}
