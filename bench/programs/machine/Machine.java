// The Java twin of machine.tool, statement for statement.
public class Machine {
  public static void main(String[] arguments) {
    System.out.println(new Processor().run(30000000));
  }
}

class Processor {
  int[] code;
  int size;
  int[] stack;
  int top;

  Processor emit(int op, int argument) {
    code[size] = op;
    code[size + 1] = argument;
    size = size + 2;
    return this;
  }
  int push(int v) { stack[top] = v; top = top + 1; return v; }
  int pop() { top = top - 1; return stack[top]; }

  int run(int n) {
    int[] cells;
    int pc;
    int op;
    int argument;
    int a;
    code = new int[100];
    stack = new int[100];
    cells = new int[4];
    this.emit(0, n).emit(2, 0).emit(1, 1).emit(0, 31).emit(4, 0).emit(1, 0).emit(3, 0);
    this.emit(2, 1).emit(1, 0).emit(0, 1).emit(5, 0).emit(2, 0).emit(1, 0).emit(6, 4);
    pc = 0;
    while (pc < size) {
      op = code[pc];
      argument = code[pc + 1];
      pc = pc + 2;
      if (op == 0) this.push(argument);
      else if (op == 1) this.push(cells[argument]);
      else if (op == 2) cells[argument] = this.pop();
      else if (op == 3) this.push(this.pop() + this.pop());
      else if (op == 4) this.push(this.pop() * this.pop());
      else if (op == 5) {
        a = this.pop();
        this.push(this.pop() - a);
      } else if (!(this.pop() == 0)) pc = argument;
    }
    return cells[1];
  }
}
