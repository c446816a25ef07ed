// A step may start outside the ring, and the size may be negative or zero.
// c has: i = rt_wrap_around\([^;]*i \+ 1\)?, size\);
// c has: i = rt_wrap_around\(i, 17\);
// c has: i = i % 16;
program P {
  println(new Ring().walk(1, 4));  // expect: 2 3 0 1
  println(new Ring().walk(0 - 7, 4));  // expect: -2 -1 0 1
  println(new Ring().walk(2147483647, 5));  // expect: -3 -2 -1 0
  println(new Ring().walk(1, 0 - 3));  // expect: 2 0 1 2
  println(new Ring().fixed(15) + " " + new Ring().fixed(16));  // expect: 1 1
  println(new Ring().walk(1, 0));
}

class Ring {
  def mod(a: Int, m: Int): Int = { return a - a / m * m; }  // runtime error: division by zero

  def walk(i: Int, size: Int): String = {
    var seen: String;
    var count: Int;
    seen = "";
    count = 0;
    while (count < 4) {
      i = this.mod(i + 1, size);
      if (0 < count) seen = seen + " ";
      seen = seen + i;
      count = count + 1;
    }
    return seen;
  }

  def fixed(i: Int): Int = {
    i = i + 1;
    i = i - i / 17 * 17;
    i = i + 1;
    i = i - i / 16 * 16;
    return i;
  }
}
