program P { println(new Tests().divides(new Int[1], new Int[2], 5)); }

class Tests {
  def divides(a: Int[], b: Int[], i: Int): Bool = {
    return b[i] * (a[i] / b[i]) == a[i];  // runtime error: outside an array of length 2
  }
}
