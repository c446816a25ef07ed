// A collection between two stores makes the object old, so the second needs a barrier of its own.
program Again {
  println(new Pair().fill(50).total()); // expect: 101
}
// c has: rt_will_change\(self\);\s*self->first = [^}]*rt_will_change\(self\);\s*self->second =
class Box {
  var value: Int;
  def set(v: Int): Box = { value = v; return this; }
  def get(): Int = { return value; }
}
class Pair {
  var first: Box;
  var second: Box;
  def fill(n: Int): Pair = {
    first = new Box().set(n);
    second = new Box().set(n + 1);
    return this;
  }
  def total(): Int = { return first.get() + new Int[9].length - 9 + second.get(); }
}
