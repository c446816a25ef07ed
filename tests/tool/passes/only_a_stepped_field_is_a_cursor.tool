// c has: cells->at\[rt_cursor\(self->top\)\]
// c has: cells->at\[self->bottom\]
program Cursors {
  println(new Stack().start().push(4).push(5).pop());   // expect: 9
  println(new Stack().start().pop());
}

class Stack {
  var cells: Int[];
  var top: Int;
  var bottom: Int;

  def start(): Stack = { cells = new Int[2]; return this; }
  def push(value: Int): Stack = { cells[top] = value; top = top + 1; return this; }
  def pop(): Int = {
    top = top - 1;
    return cells[top] + cells[bottom];   // runtime error: index -1 is outside
  }
}
