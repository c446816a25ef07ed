// Each call makes eleven values that die at once, and the recursion still goes 50,000 deep.
// c lacks: Span_walk\(Span \*self, int32_t depth\) \{(?s:(?!\n\}).)*rt_new\(
program P { println(new Span().of(1, 2).walk(50000)); }  // expect: 2400000

class Span {
  var lo: Int;
  var hi: Int;
  def of(l: Int, h: Int): Span = { lo = l; hi = h; return this; }
  def plus(o: Span): Span = { return new Span().of(lo + o.low(), hi + o.high()); }
  def twice(): Span = { return this.plus(this); }
  def low(): Int = { return lo; }
  def high(): Int = { return hi; }
  def walk(depth: Int): Int = {
    var sum: Int;
    sum = 0;
    if (0 < depth) {
      sum = this.twice().twice().twice().twice().twice().low() + this.walk(depth - 1);
      sum = sum + this.twice().plus(this.twice()).plus(this.twice().twice()).plus(new Span()).high();
    }
    return sum;
  }
}
