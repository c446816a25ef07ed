program P { do(new A().f("a")); }
class A {
  var unset: String;
  def f(s: String): Int = {
    println(s == "a");                // expect: true
    println(s + "" == s);             // expect: false
    println("f" + "oo" == "foo");     // expect: false
    println(unset + 1 + unset);       // expect: null1null
    println(1 + 2 + "%d%" + 1 + 2);   // expect: 3%d%12
    println("??/\" + "%s");           // expect: ??/\%s
    return 0;
  }
}
