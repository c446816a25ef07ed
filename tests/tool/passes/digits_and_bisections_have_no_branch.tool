// c has: ones = [^;]*rt_choose\(is_taken, 1, 0\)
// c has: high = rt_choose\(is_taken, middle, high\)
program P {
  println(new Numbers().ones(11));   // expect: 3
  println(new Numbers().root(99));   // expect: 9
  println(new Numbers().root(100));  // expect: 10
}

class Numbers {
  def ones(n: Int): Int = {
    var ones: Int;
    ones = 0;
    while (0 < n) {
      if (n - n / 2 * 2 == 1) ones = ones + 1;
      n = n / 2;
    }
    return ones;
  }

  def root(n: Int): Int = {
    var low: Int; var high: Int; var middle: Int;
    low = 0;
    high = 32768;
    while (low + 1 < high) {
      middle = (low + high) / 2;
      if (n < middle * middle) high = middle;
      else low = middle;
    }
    return low;
  }
}
