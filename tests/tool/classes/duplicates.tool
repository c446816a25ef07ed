program P {}
class A {                                // note: the first declaration is here
  var n: Int;
  var n: Int;                            // error: field `n` is declared twice
  def f(): Int = { return 1; }
  def f(a: Int): Int = { return 2; }     // error: method `f` is declared twice // hint: no overloading
}
class A {}                               // error: class `A` is declared twice
class C { var n: Int; }
class B extends C { var n: Int; }        // error: already declared in class `C`
