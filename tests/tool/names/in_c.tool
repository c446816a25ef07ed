// Names are kept where C allows it, and cannot collide where it does not.
// c has: int32_t count,
// c has: int32_t int_,
// c has: A_b_c_2\(
program P {
  println(new A_b().c(1, 2, 3) + new A().b_c());  // expect: 16
}
class A_b { def c(count: Int, int: Int, RT_AT: Int): Int = { return count + int + RT_AT; } }
class A {
  var header: Int;
  def b_c(): Int = {
    var self: Int;
    var t1: Int;
    var A: A;
    self = 4;
    t1 = 6;
    A = this;
    return self + t1 + header;
  }
}
