// A product of quaternions is a long expression, but its result need not go to the heap.
// c lacks: Quat_spin\(Quat \*self, int32_t turns\) \{(?s:(?!\n\}).)*(rt_new\(|Quat_times\()
program P { println(new Quat().of(0, 1, 0, 0).spin(4)); }  // expect: -6

class Quat {
  var w: Int; var x: Int; var y: Int; var z: Int;
  def of(a: Int, b: Int, c: Int, d: Int): Quat = { w = a; x = b; y = c; z = d; return this; }
  def w(): Int = { return w; }
  def x(): Int = { return x; }
  def y(): Int = { return y; }
  def z(): Int = { return z; }
  def times(q: Quat): Quat = {
    return new Quat().of(
        w * q.w() - x * q.x() - y * q.y() - z * q.z(), w * q.x() + x * q.w() + y * q.z() - z * q.y(),
        w * q.y() - x * q.z() + y * q.w() + z * q.x(), w * q.z() + x * q.y() - y * q.x() + z * q.w());
  }
  def spin(turns: Int): Int = {
    var sum: Int;
    sum = 0;
    while (0 < turns) {
      turns = turns - 1;
      sum = sum + this.times(new Quat().of(0, 0, turns, 0)).times(this).y() * (0 - 1);
    }
    return sum;
  }
}
