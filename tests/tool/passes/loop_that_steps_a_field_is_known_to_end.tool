// Unless something else in the loop may write the field.
program Steps {
  println(new Counter().up(5).back(5)); // expect: 7
}
// c has: while \(self->count < limit\)
// c has: RT_MAYBE_FOREVER\(self->count < most\)
class Counter {
  var count: Int;
  def up(limit: Int): Counter = {
    while (count < limit) count = count + 1;
    return this;
  }
  def jump(): Int = { count = count + 6; return 0; }
  def back(most: Int): Int = {
    count = 0;
    while (count < most) {
      count = count + 1;
      do(this.jump());
    }
    return count;
  }
}
