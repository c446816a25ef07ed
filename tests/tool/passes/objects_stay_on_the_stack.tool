// Even one that replaces the last round's, and one that a method makes and returns.
// c lacks: rt_new\(|RT_ROOTS
program P { println(new Point().walk()); }  // expect: 30
class Point {
  var x: Int;
  def init(v: Int): Point = { x = v; return this; }
  def get(): Int = { return x; }
  def plus(p: Point): Point = { return new Point().init(x + p.get()); }
  def walk(): Int = {
    var at: Point;
    var i: Int;
    at = new Point();
    i = 0;
    while (i < 10) { at = at.plus(new Point().init(3)); i = i + 1; }
    return at.get();
  }
}
