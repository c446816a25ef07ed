// A large factorial in base 10000, its digit sum, and the way back by division.
program Digits {
  do(new Experiment().run(17000));
}

class BigNumber {
  var limbs: Int[];
  var used: Int;

  def one(): BigNumber = { limbs = new Int[4]; limbs[0] = 1; used = 1; return this; }
  def size(): Int = { return used; }

  def append(limb: Int): Int = {
    var bigger: Int[];
    var i: Int;
    if (used == limbs.length) {
      bigger = new Int[2 * used];
      i = 0;
      while (i < used) { bigger[i] = limbs[i]; i = i + 1; }
      limbs = bigger;
    }
    limbs[used] = limb;
    used = used + 1;
    return used;
  }

  def multiply(factor: Int): BigNumber = {
    var i: Int;
    var carry: Int;
    var product: Int;
    carry = 0;
    i = 0;
    while (i < used) {
      product = limbs[i] * factor + carry;
      carry = product / 10000;
      limbs[i] = product - carry * 10000;
      i = i + 1;
    }
    while (0 < carry) { do(this.append(carry - carry / 10000 * 10000)); carry = carry / 10000; }
    return this;
  }

  def divide(divisor: Int): Int = {
    var i: Int;
    var rest: Int;
    rest = 0;
    i = used;
    while (0 < i) {
      i = i - 1;
      rest = rest * 10000 + limbs[i];
      limbs[i] = rest / divisor;
      rest = rest - limbs[i] * divisor;
    }
    while (1 < used && limbs[used - 1] == 0) used = used - 1;
    return rest;
  }

  def digitSum(): Int = {
    var i: Int;
    var limb: Int;
    var sum: Int;
    sum = 0;
    i = 0;
    while (i < used) {
      limb = limbs[i];
      while (0 < limb) { sum = sum + limb - limb / 10 * 10; limb = limb / 10; }
      i = i + 1;
    }
    return sum;
  }
}

class Experiment {
  def run(n: Int): Int = {
    var f: BigNumber;
    var k: Int;
    var rests: Int;
    f = new BigNumber().one();
    k = 1;
    while (k < n) { k = k + 1; do(f.multiply(k)); }
    println(n + "! has " + f.size() + " limbs and digit sum " + f.digitSum());
    rests = 0;
    while (100 < k) { rests = rests + f.divide(k); k = k - 1; }
    println("100! has digit sum " + f.digitSum() + ", remainders " + rests);
    return rests;
  }
}
