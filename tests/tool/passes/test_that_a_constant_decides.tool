// tcc gets these wrong if they are printed as they are written.
// c lacks: false &&
// c lacks: true \|\|
program P {
  println(new Tests().run(2));  // expect: 2 4 5
}

class Tests {
  def run(x: Int): String = {
    var seen: String;
    seen = "";
    if (false && ((x < 4 || false) && false)) seen = seen + "1 ";
    if (!(false && ((x < 4 || false) && false))) seen = seen + "2 ";
    if (!(!(2 < 1) || ((x < 4 && true) || 9 < x))) seen = seen + "3 ";
    if (true || ((x < 4 || false) && 9 < x)) seen = seen + "4 ";
    if (1 == 1 && (false || x < 4)) seen = seen + "5";
    return seen;
  }
}
