// A persistent search tree: each insertion copies its path, and some old versions are kept.
program Persistent {
  println(new History().run(2000000, 100000));
}

class Tree {
  def insert(k: Int): Tree = { return new Node().init(k, 1, this, this); }
  def sum(): Int = { return 0; }
}

class Node extends Tree {
  var key: Int;
  var count: Int;
  var left: Tree;
  var right: Tree;

  def init(k: Int, c: Int, l: Tree, r: Tree): Tree = {
    key = k;
    count = c;
    left = l;
    right = r;
    return this;
  }

  def insert(k: Int): Tree = {
    var result: Tree;
    if (k < key) result = new Node().init(key, count, left.insert(k), right);
    else if (key < k) result = new Node().init(key, count, left, right.insert(k));
    else result = new Node().init(key, count + 1, left, right);
    return result;
  }

  def sum(): Int = { return left.sum() * 3 + key * count + right.sum(); }
}

class History {
  def run(insertions: Int, range: Int): Int = {
    var random: Random;
    var tree: Tree;
    var saved: Tree;
    var i: Int;
    var sum: Int;
    random = new Random();
    tree = new Tree();
    saved = tree;
    sum = 0;
    i = 0;
    while (i < insertions) {
      tree = tree.insert(random.below(range));
      if (i / 100000 * 100000 == i) {
        sum = sum + saved.sum();
        saved = tree;
      }
      i = i + 1;
    }
    return sum + tree.sum();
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
