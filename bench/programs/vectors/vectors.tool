// A ball that bounces in a box, with immutable vectors: small objects that die at once.
program Vectors {
  println(new Box().run(300000000));
}

class Vector {
  var x: Int;
  var y: Int;

  def init(newX: Int, newY: Int): Vector = { x = newX; y = newY; return this; }
  def getX(): Int = { return x; }
  def getY(): Int = { return y; }
  def plus(v: Vector): Vector = { return new Vector().init(x + v.getX(), y + v.getY()); }
  def times(factor: Int): Vector = { return new Vector().init(x * factor, y * factor); }
  def dot(v: Vector): Int = { return x * v.getX() + y * v.getY(); }
}

class Box {
  def run(steps: Int): Int = {
    var position: Vector;
    var velocity: Vector;
    var step: Int;
    var sum: Int;
    position = new Vector().init(500, 300);
    velocity = new Vector().init(7, 3);
    sum = 0;
    step = 0;
    while (step < steps) {
      position = position.plus(velocity);
      if (position.getX() < 0 || 10000 < position.getX())
        velocity = new Vector().init(0 - velocity.getX(), velocity.getY());
      if (position.getY() < 0 || 7000 < position.getY())
        velocity = new Vector().init(velocity.getX(), 0 - velocity.getY());
      sum = sum * 31 + position.plus(velocity.times(3)).dot(new Vector().init(step, 5));
      step = step + 1;
    }
    return sum;
  }
}
