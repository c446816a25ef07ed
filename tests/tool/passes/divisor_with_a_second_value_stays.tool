// One field gets its second value through an override and a local, the other from a sum.
// c lacks: / 10\b
program P {
  println(new Test().run(new Scale(), new Scale()));  // expect: 10 10
  println(new Test().run(new Scale(), new Coarse()));  // expect: 10 2
  println(new Scale().grow().twice(100));  // expect: 10
  println(new Scale().grow().grow().twice(100));  // expect: 5
}

class Scale {
  var unit: Int;
  var other: Int;

  def set(u: Int): Scale = {
    unit = u;
    return this;
  }

  def grow(): Scale = {
    if (other == 0) other = 10;
    else other = other + other;
    return this;
  }

  def once(n: Int): Int = { return n / unit; }
  def twice(n: Int): Int = { return n / other; }
}

class Coarse extends Scale {
  def set(u: Int): Scale = {
    var larger: Int;
    larger = 50;
    unit = larger;
    return this;
  }
}

class Test {
  def run(a: Scale, b: Scale): String = { return a.set(10).once(100) + " " + b.set(10).once(100); }
}
