program P {}
class A {
  def f(n: Int, cells: Int[], a: A): Bool = {  // note: the result type is declared here
    if (n) {}             // error: the condition of `if` must be `Bool`, but this is `Int`
    while ("s") {}        // error: the condition of `while`
    n = true;             // error: the value for `n` must be `Int`
    n[0] = 1;             // error: a value that is indexed must be `Int[]`
    cells[true] = 1;      // error: an index must be `Int`
    cells[0] = a;         // error: an element of an array must be `Int`
    println(a);           // error: cannot print `A`
    println(cells);       // error: cannot print `Int[]`
    return n;             // error: the result of `f` must be `Bool`
  }
}
