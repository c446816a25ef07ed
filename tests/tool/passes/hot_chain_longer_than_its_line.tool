// The text grows past the room that the chain's function has on the stack.
// c has: Print_less_text_
program P { println(new Lines().grow()); }

class Lines {
  def grow(): Int = {
    var text: String; var i: Int;
    text = ""; i = 0;
    while (i < 505) { text = text + "x"; i = i + 1; }
    while (i < 515) { println("<" + text + ">"); text = text + "y"; i = i + 1; }
    return 0;
  }
}
