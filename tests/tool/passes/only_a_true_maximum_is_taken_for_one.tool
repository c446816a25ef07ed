// `later` compares like a maximum, but is not one.
// c lacks: rt_m(ax|in)\(
program P { println(new Runs().run(new Int[3])); }  // expect: 3

class Runs {
  def later(a: Int, b: Int): Int = { var r: Int; if (a < b) r = b; else r = a + 1; return r; }

  def run(keys: Int[]): Int = {
    var j: Int; var best: Int;
    best = 0; j = 0;
    while (j < keys.length) {
      if (keys[j] < 5) best = this.later(best, keys[j]);
      j = j + 1;
    }
    return best;
  }
}
