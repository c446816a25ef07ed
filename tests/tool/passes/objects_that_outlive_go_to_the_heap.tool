// c has: older = newer(?s:.*)newer = Point_init\(rt_new\(
// c has: Point_keep\(self, Point_init\(rt_new\(
program P { println(new Point().walk()); }  // expect: 897
class Point {
  var x: Int;
  var kept: Point;
  def init(v: Int): Point = { x = v; return this; }
  def get(): Int = { return x; }
  def keep(p: Point): Int = { kept = p; return 0; }
  def fill(): Int = { return this.keep(new Point().init(7)); }
  def walk(): Int = {
    var older: Point;
    var newer: Point;
    var i: Int;
    do(this.fill());
    newer = this;
    older = this;
    i = 0;
    while (i < 10) { older = newer; newer = new Point().init(i); i = i + 1; }
    return older.get() * 100 + newer.get() * 10 + kept.get();
  }
}
