// The source reads `s` only after it has set it, but the draft is finished after the loop.
// c has: rt_finish_draft
// c has: rt_string s = NULL;
program P { println(new Texts().last(0, true)); }  // expect: b

class Texts {
  var kept: Texts;

  def last(n: Int, loops: Bool): String = {
    var s: String;
    var i: Int;
    if (loops) {
      i = 0;
      while (i < n) { s = "a"; println(i); s = s + i; println(s); i = i + 1; }
      kept = new Texts();
      s = "b";
    } else s = "c";
    return s;
  }
}
