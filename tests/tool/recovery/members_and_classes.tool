program P { println(new B().g()); }
class A {
  def f(: Int = { return 1; }   // error: expected `)` or a name
  def g(): = { return 1; }      // error: expected a type
}
class extends A {               // error: expected a name // hint: `extends` is a keyword
  def h(): Int = { return 1 + ; }  // error: expected an expression
}
