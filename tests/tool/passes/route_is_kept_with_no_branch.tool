// Both arrays have a fixed element, which round `u` overwrites. In the second call they are one.
// c has: held = d->at\[u\];\s*int32_t held_2 = via->at\[u\];
// c has: via->at\[v\] =\s*rt_choose\(is_taken, \(int32_t\)\(\(uint32_t\)held_2 \+ 1\), via->at\[v\]\);
// c has: stop = v <= p && p < stop \? p \+ 1 : stop;
// c lacks: next_look
program P { do(new Graph().run()); }

class Graph {
  def relax(edges: Int[], done: Int[], d: Int[], via: Int[], u: Int): String = {
    var v: Int; var w: Int; var other: Int;
    v = 0;
    while (v < edges.length) {
      if (done[v] == 0) {
        w = edges[v];
        if (!(w == 0)) {
          other = d[u] + w;
          if (other < d[v]) { d[v] = other; via[v] = via[u] + 1; }
        }
      }
      v = v + 1;
    }
    return this.show(d) + "/ " + this.show(via) + ".";
  }

  // Here two rounds overwrite one element each.
  def inherit(edges: Int[], d: Int[], via: Int[], u: Int, p: Int): String = {
    var v: Int;
    v = 0;
    while (v < edges.length) {
      if (d[u] + edges[v] < d[v]) { d[v] = d[u] + edges[v]; via[v] = via[p] + 2; }
      v = v + 1;
    }
    return this.show(d) + "/ " + this.show(via) + ".";
  }

  def show(a: Int[]): String = {
    return a[0] + " " + a[1] + " " + a[2] + " " + a[3] + " " + a[4] + " ";
  }

  def of(a: Int, b: Int, c: Int, d: Int, e: Int): Int[] = {
    var all: Int[];
    all = new Int[5];
    all[0] = a; all[1] = b; all[2] = c; all[3] = d; all[4] = e;
    return all;
  }

  def run(): Int = {
    var edges: Int[]; var done: Int[]; var d: Int[];
    edges = this.of(1, 0 - 3, 1, 0, 1);
    done = this.of(0, 0, 0, 0, 1);
    d = this.of(50, 10, 50, 50, 50);
    println(this.relax(edges, done, d, new Int[5], 1));  // expect: 11 7 8 50 50 / 1 1 2 0 0 .
    d = this.of(50, 10, 50, 50, 50);
    println(this.relax(edges, done, d, d, 1));  // expect: 11 8 9 50 50 / 11 8 9 50 50 .
    d = this.of(50, 50, 50, 10, 50);
    edges = this.of(1, 1, 1, 0 - 3, 1);
    println(this.inherit(edges, d, new Int[5], 3, 1));  // expect: 11 11 11 7 8 / 2 2 4 4 4 .
    return 0;
  }
}
