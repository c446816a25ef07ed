// Young objects that only fields point at are moved. Shared ones stay shared, a cycle stays closed,
// a string keeps its bytes, and an object that a variable holds is still the one in the field.
// collect every: 7
program Moves {
  println(new Test().run(300));   // expect: 300 whole, last named n299
}

class Knot {
  var left: Knot;
  var right: Knot;
  var name: String;
  var digits: Int[];

  def tie(n: Int, earlier: Knot): Knot = {
    left = new Knot().aim(this, earlier);
    right = left;
    name = "n" + n;
    digits = new Int[2];
    digits[1] = n;
    return this;
  }
  def aim(l: Knot, r: Knot): Knot = { left = l; right = r; return this; }
  def getLeft(): Knot = { return left; }
  def getRight(): Knot = { return right; }
  def getName(): String = { return name; }
  def isWhole(n: Int): Bool = { return left == right && left.getLeft() == this && digits[1] == n; }
}

class Test {
  var last: Knot;

  def run(count: Int): String = {
    var held: Knot;
    var each: Knot;
    var i: Int;
    var whole: Int;
    held = new Knot();
    last = held;
    i = 0;
    while (i < count) {
      last = new Knot().tie(i, last);
      i = i + 1;
    }
    whole = 0;
    each = last;
    while (!(each == held)) {
      i = i - 1;
      if (each.isWhole(i)) whole = whole + 1;
      each = each.getLeft().getRight();
    }
    return whole + " whole, last named " + last.getName();
  }
}
