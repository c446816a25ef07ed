program P {}
class A {                       // note: this `{` is still open
  def f(): Int = { return 1; }  // error: but found the end of the file
