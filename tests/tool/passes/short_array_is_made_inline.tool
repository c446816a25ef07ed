// Only where it is made again and again, and has a small constant length. It starts clear, is of
// the right kind for the collector, and keeps its length.
// c has: rt_new_short_array\(RT_TAG_INTS, 3,
// c has: rt_new_short_array\(RT_TAG_INTS, 0,
// c has: rt_new_short_array\(RT_TAG_BYTES, 5,
// c has: rt_new_array\(RT_TAG_INTS, 17,
// c has: rt_new_array\(RT_TAG_INTS, 2,
program P {
  println(new Walk().run(200000));   // expect: 200000 400000 0 0 200000 3400000
  println(new Walk().backwards());
}

class Point {
  var at: Int[];

  def start(): Point = { at = new Int[3]; return this; }
  def get(axis: Int): Int = { return at[axis]; }
  def set(axis: Int, value: Int): Point = { at[axis] = value; return this; }
  def step(): Point = { return new Point().start().set(0, at[0] + 1).set(1, at[1] + 2); }
}

class Walk {
  def run(steps: Int): String = {
    var point: Point; var sums: Int[]; var flags: Int[]; var other: Int[]; var none: Int;
    point = new Point().start();
    sums = new Int[2];
    none = 0;
    while (0 < steps) {
      point = point.step();
      flags = new Int[5];
      flags[4] = 1;
      sums[0] = sums[0] + flags[3] + flags[4];
      flags[3] = 1;
      other = new Int[17];
      other[0] = steps;
      sums[1] = sums[1] + other.length;
      other = new Int[0];
      none = none + other.length;
      steps = steps - 1;
    }
    return point.get(0) + " " + point.get(1) + " " + point.get(2) + " " + none + " " + sums[0] +
      " " + sums[1];
  }

  def backwards(): Int = {
    var total: Int;
    total = 0;
    while (total < 5) total = total + new Int[0 - 1].length;   // runtime error: size -1
    return total;
  }
}
