// A small heap has a short stack for tracing. The roots alone overflow it, before anything moves.
// flags: --heap=600K
// collect every: 1500
program Deep {
  println(new Pair().descend(4000));   // expect: 8002000
}

class Pair {
  var value: Int;
  var inner: Pair;

  def hold(v: Int): Pair = { value = v; return this; }
  def wrap(v: Int): Pair = { inner = new Pair().hold(v); return this; }
  def getValue(): Int = { return value; }
  def innerValue(): Int = { return inner.getValue(); }

  def descend(depth: Int): Int = {
    var mine: Pair;
    var sum: Int;
    sum = 0;
    if (0 < depth) {
      mine = new Pair().wrap(depth);
      inner = mine;
      sum = this.descend(depth - 1) + mine.innerValue();
    }
    return sum;
  }
}
