program P { do(new A().f()); }
class A {
  var cells: Int[];
  def f(): Int = { return cells.length; }  // runtime error: the array is null
}
