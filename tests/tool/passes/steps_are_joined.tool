// c has: "item %d: %d"
// c has: Point_init\(rt_new\w*\(
program P { do(new Steps().run(3)); }

class Point {
  var x: Int;
  def init(a: Int): Point = { x = a; return this; }
  def other(a: Int): Point = { x = a; return new Point(); }
  def copy(p: Point): Point = { x = p.get() + 1; return this; }
  def get(): Int = { return x; }
}

class Steps {
  var kept: Point;
  def noisy(n: Int): Int = { println("noisy " + n); return n; }

  def run(i: Int): Int = {
    var s: String; var p: Point;
    s = "item "; s = s + i; s = s + ": " + this.noisy(4);  // expect: noisy 4
    println(s);  // expect: item 3: 4
    s = "a" + i; s = s + s;
    println(s);  // expect: a3a3
    s = "b"; s = i + s;
    println(s);  // expect: 3b
    p = new Point(); do(p.init(5));
    kept = p;
    println(kept.get());  // expect: 5
    p = new Point(); do(p.other(6));
    println(p.get());  // expect: 6
    p = new Point(); p = p.copy(p);
    println(p.get());  // expect: 1
    return 0;
  }
}
