// A tree-walking interpreter for a tiny language, running a program that counts Collatz steps.
program Walker {
  do(new Script().repeat(4, 100000));
}

class Expr {
  def eval(env: Int[]): Int = { return 0; }
}
class Num extends Expr {
  var value: Int;
  def init(v: Int): Expr = { value = v; return this; }
  def eval(env: Int[]): Int = { return value; }
}
class Variable extends Expr {
  var slot: Int;
  def init(s: Int): Expr = { slot = s; return this; }
  def eval(env: Int[]): Int = { return env[slot]; }
}
class Binary extends Expr {
  var lhs: Expr;
  var rhs: Expr;
  def of(l: Expr, r: Expr): Expr = { lhs = l; rhs = r; return this; }
}
class Add extends Binary {
  def eval(env: Int[]): Int = { return lhs.eval(env) + rhs.eval(env); }
}
class Mul extends Binary {
  def eval(env: Int[]): Int = { return lhs.eval(env) * rhs.eval(env); }
}
class Div extends Binary {
  def eval(env: Int[]): Int = { return lhs.eval(env) / rhs.eval(env); }
}
class Less extends Binary {
  def eval(env: Int[]): Int = {
    var truth: Int;
    if (lhs.eval(env) < rhs.eval(env)) truth = 1; else truth = 0;
    return truth;
  }
}
class Sequence extends Binary {
  def eval(env: Int[]): Int = { do(lhs.eval(env)); return rhs.eval(env); }
}
class Loop extends Binary {
  def eval(env: Int[]): Int = {
    while (0 < lhs.eval(env)) do(rhs.eval(env));
    return 0;
  }
}
class Choice extends Binary {
  var test: Expr;
  def when(t: Expr): Binary = { test = t; return this; }
  def eval(env: Int[]): Int = {
    var v: Int;
    if (0 < test.eval(env)) v = lhs.eval(env); else v = rhs.eval(env);
    return v;
  }
}
class Assign extends Expr {
  var target: Int;
  var source: Expr;
  def init(t: Int, e: Expr): Expr = { target = t; source = e; return this; }
  def eval(env: Int[]): Int = { env[target] = source.eval(env); return env[target]; }
}

class Script {
  def num(n: Int): Expr = { return new Num().init(n); }
  def get(slot: Int): Expr = { return new Variable().init(slot); }
  def set(slot: Int, e: Expr): Expr = { return new Assign().init(slot, e); }
  def bump(slot: Int): Expr = { return this.set(slot, new Add().of(this.get(slot), this.num(1))); }
  def both(a: Expr, b: Expr): Expr = { return new Sequence().of(a, b); }

  // Slot 0 is the starting number, slot 1 the current one and slot 2 the count of steps.
  def run(limit: Int): Int = {
    var half: Expr;
    var odd: Expr;
    var triple: Expr;
    var step: Expr;
    var inner: Expr;
    var outer: Expr;
    var env: Int[];
    half = new Div().of(this.get(1), this.num(2));
    odd = new Less().of(new Mul().of(half, this.num(2)), this.get(1));
    triple = new Add().of(new Mul().of(this.num(3), this.get(1)), this.num(1));
    step = this.both(this.set(1, new Choice().when(odd).of(triple, half)), this.bump(2));
    inner = new Loop().of(new Less().of(this.num(1), this.get(1)), step);
    outer = new Loop().of(new Less().of(this.get(0), this.num(limit)),
        this.both(this.set(1, this.bump(0)), inner));
    env = new Int[3];
    do(outer.eval(env));
    println(env[0] + " numbers took " + env[2] + " steps");
    return env[2];
  }

  def repeat(times: Int, limit: Int): Int = {
    while (0 < times) { do(this.run(limit - times)); times = times - 1; }
    return 0;
  }
}
