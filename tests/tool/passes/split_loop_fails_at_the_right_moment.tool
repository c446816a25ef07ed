// c has: if \(rt_covers\(from_length, shift, i, n\) &&\s+rt_covers
// c has: from->at\[shift \+ i\]
program P {
  println(new A().copy(new Int[4], new Int[8], 4, 4));  // expect: 4
  println(new A().copy(new Int[4], new Int[8], 5, 4));
}
class A {
  def copy(to: Int[], from: Int[], shift: Int, n: Int): Int = {
    var i: Int;
    i = 0;
    while (i < n) {
      to[i] = from[shift + i];  // runtime error: index 8 is outside an array of length 8
      i = i + 1;
    }
    return i;
  }
}
