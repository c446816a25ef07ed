// Evaluates a random expression tree for many values of its variable: little but dispatch.
program Interpreter {
  println(new Driver().run(9, 500000));
}

class Node {
  def evaluate(x: Int): Int = { return 0; }
}

class Number extends Node {
  var value: Int;
  def init(v: Int): Node = { value = v; return this; }
  def evaluate(x: Int): Int = { return value; }
}

class Variable extends Node {
  def evaluate(x: Int): Int = { return x; }
}

class Binary extends Node {
  var left: Node;
  var right: Node;
  def init(l: Node, r: Node): Node = { left = l; right = r; return this; }
}

class Sum extends Binary {
  def evaluate(x: Int): Int = { return left.evaluate(x) + right.evaluate(x); }
}

class Difference extends Binary {
  def evaluate(x: Int): Int = { return left.evaluate(x) - right.evaluate(x); }
}

class Product extends Binary {
  def evaluate(x: Int): Int = { return left.evaluate(x) * right.evaluate(x); }
}

class Minimum extends Binary {
  def evaluate(x: Int): Int = {
    var a: Int;
    var b: Int;
    a = left.evaluate(x);
    b = right.evaluate(x);
    if (b < a) a = b;
    return a;
  }
}

class Driver {
  def build(random: Random, depth: Int): Node = {
    var node: Node;
    var binary: Binary;
    var kind: Int;
    kind = random.below(4);
    if (depth == 0) {
      if (kind < 2) node = new Variable();
      else node = new Number().init(random.below(100));
    } else {
      if (kind == 0) binary = new Sum();
      else if (kind == 1) binary = new Difference();
      else if (kind == 2) binary = new Product();
      else binary = new Minimum();
      node = binary.init(this.build(random, depth - 1), this.build(random, depth - 1));
    }
    return node;
  }

  def run(depth: Int, rounds: Int): Int = {
    var tree: Node;
    var x: Int;
    var sum: Int;
    tree = this.build(new Random(), depth);
    sum = 0;
    x = 0;
    while (x < rounds) {
      sum = sum * 31 + tree.evaluate(x);
      x = x + 1;
    }
    return sum;
  }
}

class Random {
  var seed: Int;

  def below(bound: Int): Int = {
    var value: Int;
    seed = seed * 1664525 + 1013904223;
    value = seed / 256;
    if (value < 0) value = 0 - value;
    return value - value / bound * bound;
  }
}
