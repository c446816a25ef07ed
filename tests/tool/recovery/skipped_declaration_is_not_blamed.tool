program P {}
class A {
  var : Int;          // error: expected a name
  def f(): Int = {
    int count;        // error: declared with `var`
    count = 1;
    return count;
  }
}
