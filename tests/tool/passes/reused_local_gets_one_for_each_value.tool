// In the first loop `w` is a weight and then a distance, and neither outlasts its block. In the
// others a value does: past an `if`, into the next round, and out of the loop.
// c has: int32_t w_2 = \(int32_t\)\(\(uint32_t\)w \+ start\);\s*d->at\[v\] =\s*rt_min\(
program P { do(new Graph().run(new Int[40], new Int[40], 5)); }

class Graph {
  def run(edges: Int[], d: Int[], start: Int): Int = {
    var v: Int; var w: Int; var sum: Int;
    v = 0;
    while (v < 40) { d[v] = 20; edges[v] = v - 10; v = v + 1; }
    v = 0;
    while (v < 40) {
      w = edges[v];
      if (0 < w) { w = w + start; if (w < d[v]) d[v] = w; }
      v = v + 1;
    }
    println(d[10] + " " + d[11] + " " + d[24] + " " + d[39]);  // expect: 20 6 19 20

    v = 0; sum = 0;
    while (v < 12) {
      w = edges[v];
      if (w < 0) { w = 0 - w; d[v] = w; }
      sum = sum + w;
      v = v + 1;
    }
    println(sum);  // expect: 56

    v = 0; w = 100; sum = 0;
    while (v < 3) { sum = sum + w; w = d[v]; d[v] = w + 1; v = v + 1; }
    println(sum);  // expect: 119

    v = 0;
    while (v < 3) { w = d[v]; if (9 < w) { w = w * 2; d[v] = w; } v = v + 1; }
    println(w + " " + d[0]);  // expect: 9 22
    return 0;
  }
}
