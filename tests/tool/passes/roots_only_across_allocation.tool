// c has: A_count\(A \*self, A \*other\) \{\n  (?!RT_ROOTS)
// c has: A_build\(A \*self\) \{\n  RT_ROOTS\(1\);
program P { println(new A().build()); }  // expect: 2
class A {
  var next: A;
  def link(a: A): A = { next = a; return a; }
  def count(other: A): Int = { do(this.link(new A())); do(other.link(this)); return 2; }
  def build(): Int = {
    var a: A;
    a = this.link(new A());
    do(this.link(new A()));
    return this.count(a);
  }
}
