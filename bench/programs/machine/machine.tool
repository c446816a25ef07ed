// A stack machine that runs a loop from an array of instructions.
program Machine {
  println(new Processor().run(30000000));
}

class Processor {
  var code: Int[];
  var size: Int;
  var stack: Int[];
  var top: Int;

  def emit(op: Int, argument: Int): Processor = {
    code[size] = op;
    code[size + 1] = argument;
    size = size + 2;
    return this;
  }
  def push(v: Int): Int = { stack[top] = v; top = top + 1; return v; }
  def pop(): Int = { top = top - 1; return stack[top]; }

  def run(n: Int): Int = {
    var cells: Int[];
    var pc: Int;
    var op: Int;
    var argument: Int;
    var a: Int;
    code = new Int[100];
    stack = new Int[100];
    cells = new Int[4];
    do(this.emit(0, n).emit(2, 0).emit(1, 1).emit(0, 31).emit(4, 0).emit(1, 0).emit(3, 0));
    do(this.emit(2, 1).emit(1, 0).emit(0, 1).emit(5, 0).emit(2, 0).emit(1, 0).emit(6, 4));
    pc = 0;
    while (pc < size) {
      op = code[pc];
      argument = code[pc + 1];
      pc = pc + 2;
      if (op == 0) do(this.push(argument));
      else if (op == 1) do(this.push(cells[argument]));
      else if (op == 2) cells[argument] = this.pop();
      else if (op == 3) do(this.push(this.pop() + this.pop()));
      else if (op == 4) do(this.push(this.pop() * this.pop()));
      else if (op == 5) {
        a = this.pop();
        do(this.push(this.pop() - a));
      } else if (!(this.pop() == 0)) pc = argument;
    }
    return cells[1];
  }
}
