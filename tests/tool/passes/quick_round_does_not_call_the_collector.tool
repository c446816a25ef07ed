// These rounds keep nothing, but most of them allocate nothing either.
// c lacks: rt_reuse_since
program P {
  println(new Search().run(1000));
  // expect: found 500
  // expect: found 500
  // expect: past 700
  // expect: past 700
  // expect: 2
}

class Search {
  def say(line: String): Int = { println(line); println(line); return 1; }

  def check(i: Int): Int = {
    var said: Int;
    said = 0;
    if (i == 700) said = this.say("past " + i);
    return said;
  }

  def run(n: Int): Int = {
    var i: Int; var said: Int;
    i = 0; said = 0;
    while (i < n) {
      if (i == 500) said = said + this.say("found " + i);
      said = said + this.check(i);
      i = i + 1;
    }
    return said;
  }
}
