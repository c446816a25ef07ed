program P {}
class A {
  int size;                    // error: declared with `var` // hint: `var size: Int;`
  private var cells: Int[];    // error: Tool has no `private`
  var names: String[];         // error: expected `;` // hint: only `Int[]` exists
  def f(): Int = {
    var start: Int = 1;        // error: cannot give a value
    int[] marks;               // error: declared with `var` // hint: `var marks: Int[];`
    boolean done;              // error: declared with `var` // hint: `var done: Bool;`
    A other;                   // error: declared with `var` // hint: `var other: A;`
    println(1);
    var late: Int;             // error: cannot be declared here
    return 0;
  }
  var last: Int;               // error: a field cannot be declared after a method
}
