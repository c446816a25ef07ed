// The sum overflows on the way. A processor's flags would then speak of the true sum, not of ours.
program Wraps {
  println(new Chooser().run(2147482000, 5, 7));
}

class Chooser {
  def run(x: Int, a: Int, b: Int): Int = {
    var i: Int;
    var chosen: Int;
    i = 0;
    while (i < 12) {
      if (x + 700 < 1) chosen = a; else chosen = b;
      println(chosen);
      a = a * 3;
      b = b * 5;
      x = x + x / 16777216;
      i = i + 1;
    }
    return x;
  }
}
