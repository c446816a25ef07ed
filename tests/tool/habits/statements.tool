program P {}
class A {
  var n: Int;
  def f(a: A): Int = {
    this.f(a);                    // error: cannot stand as a statement // hint: do(
    a.f(a);                       // error: cannot stand as a statement
    new A().f(a);                 // error: cannot stand as a statement
    f(a);                         // error: has no object before it // hint: `do(this.f(...));`
    n = f(a);                     // error: has no object before it // hint: `this.f(...)`
    this.n = 1;                   // error: by its name alone // hint: `n = ...;`
    n++;                          // error: expected // hint: `n = n + ...;`
    System.out.println(n);        // error: Tool has no `System` // hint: println(value)
    for (n = 0; n < 3; n = n + 1) { println(n); }  // error: Tool has no `for`
    val += 1;                     // error: expected // hint: `val = val + ...;`
    bar(1);                       // error: has no object before it
    retrun -1;                    // error: does not start a statement // hint: `return`
    whlie (n < 3) { n = n + 1; }  // error: does not start a statement // hint: `while`
    if (n = 3) println(n);        // error: expected `)` // hint: write `==`
    return n;
  }
}
