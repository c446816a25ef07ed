// The branch recurses, and the elements are behind an accessor of an object that may be null.
// c has: = self->edges != NULL \? self->edges->cells : NULL;
// c has: hits \+= 
program P {
  println(new Graph().run(200));
}

class Matrix {
  var cells: Int[];
  var width: Int;

  def init(size: Int): Matrix = { width = size; cells = new Int[size * size]; return this; }
  def get(i: Int, j: Int): Int = { return cells[i * width + j]; }
  def set(i: Int, j: Int): Matrix = { cells[i * width + j] = 1; return this; }
}

class Graph {
  var edges: Matrix;
  var none: Matrix;
  var seen: Int[];
  var size: Int;
  var last: Int;

  // The edges are lost on reaching `last`.
  def visit(u: Int): Int = {
    var v: Int; var count: Int;
    seen[u] = 1; count = 1; v = 0;
    if (u == last) { println("at " + u); edges = none; size = 0; }
    while (v < size) {
      if (edges.get(u, v) == 1 && seen[v] == 0) count = count + this.visit(v);  // runtime error: cannot call a method on null
      v = v + 1;
    }
    return count;
  }

  def run(n: Int): Int = {
    size = n; last = n;
    edges = new Matrix().init(n).set(0, 43).set(0, 44).set(0, 199).set(44, 12).set(12, 150).set(9, 0);
    seen = new Int[n];
    println(this.visit(0));  // expect: 6
    seen = new Int[n]; last = 12;
    println(this.visit(9));  // expect: at 12 // expect: 5
    size = n;
    return this.visit(1);
  }
}
