// The Java twin of walker.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Walker {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    new Script().repeat(4, 100000);
    out.flush();
  }
}

class Expr {
  int eval(int[] env) { return 0; }
}
class Num extends Expr {
  int value;
  Expr init(int v) { value = v; return this; }
  int eval(int[] env) { return value; }
}
class Variable extends Expr {
  int slot;
  Expr init(int s) { slot = s; return this; }
  int eval(int[] env) { return env[slot]; }
}
class Binary extends Expr {
  Expr lhs;
  Expr rhs;
  Expr of(Expr l, Expr r) { lhs = l; rhs = r; return this; }
}
class Add extends Binary {
  int eval(int[] env) { return lhs.eval(env) + rhs.eval(env); }
}
class Mul extends Binary {
  int eval(int[] env) { return lhs.eval(env) * rhs.eval(env); }
}
class Div extends Binary {
  int eval(int[] env) { return lhs.eval(env) / rhs.eval(env); }
}
class Less extends Binary {
  int eval(int[] env) {
    int truth = 0;
    if (lhs.eval(env) < rhs.eval(env)) truth = 1; else truth = 0;
    return truth;
  }
}
class Sequence extends Binary {
  int eval(int[] env) { lhs.eval(env); return rhs.eval(env); }
}
class Loop extends Binary {
  int eval(int[] env) {
    while (0 < lhs.eval(env)) rhs.eval(env);
    return 0;
  }
}
class Choice extends Binary {
  Expr test;
  Binary when(Expr t) { test = t; return this; }
  int eval(int[] env) {
    int v = 0;
    if (0 < test.eval(env)) v = lhs.eval(env); else v = rhs.eval(env);
    return v;
  }
}
class Assign extends Expr {
  int target;
  Expr source;
  Expr init(int t, Expr e) { target = t; source = e; return this; }
  int eval(int[] env) { env[target] = source.eval(env); return env[target]; }
}

class Script {
  Expr num(int n) { return new Num().init(n); }
  Expr get(int slot) { return new Variable().init(slot); }
  Expr set(int slot, Expr e) { return new Assign().init(slot, e); }
  Expr bump(int slot) { return this.set(slot, new Add().of(this.get(slot), this.num(1))); }
  Expr both(Expr a, Expr b) { return new Sequence().of(a, b); }

  // Slot 0 is the starting number, slot 1 the current one and slot 2 the count of steps.
  int run(int limit) {
    Expr half = null;
    Expr odd = null;
    Expr triple = null;
    Expr step = null;
    Expr inner = null;
    Expr outer = null;
    int[] env = null;
    half = new Div().of(this.get(1), this.num(2));
    odd = new Less().of(new Mul().of(half, this.num(2)), this.get(1));
    triple = new Add().of(new Mul().of(this.num(3), this.get(1)), this.num(1));
    step = this.both(this.set(1, new Choice().when(odd).of(triple, half)), this.bump(2));
    inner = new Loop().of(new Less().of(this.num(1), this.get(1)), step);
    outer = new Loop().of(new Less().of(this.get(0), this.num(limit)),
        this.both(this.set(1, this.bump(0)), inner));
    env = new int[3];
    outer.eval(env);
    Walker.out.println(env[0] + " numbers took " + env[2] + " steps");
    return env[2];
  }

  int repeat(int times, int limit) {
    while (0 < times) { this.run(limit - times); times = times - 1; }
    return 0;
  }
}
