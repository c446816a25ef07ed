// The check belongs to the divisor, though the same sum stands further left.
program Share {
  println(new Test().isAboveOne(true, 1, 0));  // expect: true
  println(new Test().isAboveOne(true, 0, 0));
}

class Test {
  def isAboveOne(asks: Bool, a: Int, b: Int): Bool = {
    return asks && 1 < (a + b + 1) / (a + b);  // runtime error: division by zero
  }
}
