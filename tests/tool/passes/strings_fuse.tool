// c has: rt_print\("%s is %d\\n", name, age\)
// c has: rt_concat\(RT_AT\(\d+, \d+\), "<%s:%d>", name, age\)
program P { println(new A().f("Tool", 3)); }
class A {
  def f(name: String, age: Int): String = {
    println(name + " is " + age);         // expect: Tool is 3
    return "<" + name + ":" + age + ">";  // expect: <Tool:3>
  }
}
