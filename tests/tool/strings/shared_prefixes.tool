// A string that grows shares its bytes with its prefixes, which must not change.
program P { do(new A().f()); }
class A {
  def f(): Int = {
    var s: String;
    var left: String;
    var right: String;
    var i: Int;
    s = "";
    i = 0;
    while (i < 11) { s = s + "123456789" + "|"; i = i + 1; }
    left = s + "L";
    right = s + "R";
    println(s + "" == s);  // expect: false
    println(left);   // expect: 123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|L
    println(right);  // expect: 123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|R
    println(s);      // expect: 123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|123456789|
    return 0;
  }
}
