// Small values that are kept in arrays: vectors, and the three results of Euclid's algorithm.
program Triples {
  println(new Space().drift(40000000));
  println(new Space().inverses(9000000));
}

class Vector {
  var parts: Int[];

  def init(x: Int, y: Int, z: Int): Vector = {
    parts = new Int[3];
    parts[0] = x;
    parts[1] = y;
    parts[2] = z;
    return this;
  }

  def at(axis: Int): Int = { return parts[axis]; }

  def plus(v: Vector): Vector = {
    return new Vector().init(parts[0] + v.at(0), parts[1] + v.at(1), parts[2] + v.at(2));
  }

  def times(k: Int): Vector = {
    return new Vector().init(parts[0] * k, parts[1] * k, parts[2] * k);
  }
}

class Space {
  def drift(steps: Int): Int = {
    var place: Vector;
    var speed: Vector;
    var sum: Int;
    place = new Vector().init(1, 2, 3);
    speed = new Vector().init(3, 1, 2);
    sum = 0;
    while (0 < steps) {
      place = place.plus(speed.times(steps));
      sum = sum + place.at(0) * place.at(1) - place.at(2);
      steps = steps - 1;
    }
    return sum;
  }

  def euclid(a: Int, b: Int): Int[] = {
    var result: Int[];
    var inner: Int[];
    result = new Int[3];
    if (b == 0) {
      result[0] = a;
      result[1] = 1;
    } else {
      inner = this.euclid(b, a - a / b * b);
      result[0] = inner[0];
      result[1] = inner[2];
      result[2] = inner[1] - a / b * inner[2];
    }
    return result;
  }

  def inverses(n: Int): Int = {
    var sum: Int;
    sum = 0;
    while (0 < n) {
      sum = sum * 31 + this.euclid(n, 1009)[1];
      n = n - 1;
    }
    return sum;
  }
}
