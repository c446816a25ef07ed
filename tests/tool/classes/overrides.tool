program P {}
class A {
  def f(n: Int): Int = { return 1; }  // note: the overridden method is here
  def g(a: A): Int = { return 1; }
  def h(): A = { return this; }
}
class B extends A {
  def f(): Int = { return 1; }        // error: has 0 parameters, but the method it overrides has 1
  def g(a: B): Int = { return 1; }    // error: changes a parameter from `A` to `B`
  def h(): B = { return this; }       // error: changes the result from `A` to `B`
}
