// Square is never made, so only one `area` is left.
// c has: Circle_area\(
// c lacks: dispatch|Square_area|unused
program P { println(new Circle().twice()); }  // expect: 6
class Shape {
  def area(): Int = { return 0; }
  def twice(): Int = { return 2 * this.area(); }
  def unused(): Shape = { return new Square(); }
}
class Circle extends Shape { def area(): Int = { return 3; } }
class Square extends Shape { def area(): Int = { return 4; } }
