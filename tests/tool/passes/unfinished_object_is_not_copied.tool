// A copy would miss the field that is set afterwards.
program P {
  println(new Lent().init(0));      // expect: 5
  println(new Loops().recount(3));  // expect: 31
}

class Lent {
  var x: Int;
  def get(): Int = { return x; }
  def init(n: Int): Int = {
    var same: Lent;
    same = new Loops().replace(this, n);
    x = 5;
    return same.get();
  }
}

class Named {
  var x: Int;
  def get(): Int = { return x; }
  def init(n: Int): Named = {
    var result: Named;
    result = this;
    x = n;
    if (n < 0) result = new Named();
    return result;
  }
}

class Loops {
  def replace(value: Lent, n: Int): Lent = {
    while (0 < n) { value = new Lent(); n = n - 1; }
    return value;
  }

  def recount(n: Int): Int = {
    var value: Named;
    value = new Named().init(1);
    while (0 < n) { value = new Named().init(value.get() + 10); n = n - 1; }
    return value.get();
  }
}
