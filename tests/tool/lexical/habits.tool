program P { println(new A().f()); }
class A {
  def f(): Int = {
    println('a');          // error: unexpected character // hint: double quotes
    println(1.5);          // error: expected // hint: only whole numbers
    if (true); println(1); // error: is empty // hint: `{ }` does nothing
    # a remark             // error: unexpected character // hint: a comment is
    return 1;
  }
}
