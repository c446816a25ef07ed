// An immutable binary search tree; old versions stay usable after every change.
program Versions {
  do(new History().play(1800000));
}

class Tree {
  def isEmpty(): Bool = { return true; }
  def contains(k: Int): Bool = { return false; }
  def insert(k: Int): Tree = { return new Node().init(this, k, this); }
  def remove(k: Int): Tree = { return this; }
  def smallest(): Int = { return 0; }
  def size(): Int = { return 0; }
}

class Node extends Tree {
  var left: Tree;
  var key: Int;
  var right: Tree;

  def init(l: Tree, k: Int, r: Tree): Tree = { left = l; key = k; right = r; return this; }
  def isEmpty(): Bool = { return false; }
  def size(): Int = { return left.size() + 1 + right.size(); }

  def contains(k: Int): Bool = {
    return k == key || k < key && left.contains(k) || key < k && right.contains(k);
  }

  def insert(k: Int): Tree = {
    var result: Tree;
    if (k < key) result = new Node().init(left.insert(k), key, right);
    else if (key < k) result = new Node().init(left, key, right.insert(k));
    else result = this;
    return result;
  }

  def smallest(): Int = {
    var result: Int;
    if (left.isEmpty()) result = key; else result = left.smallest();
    return result;
  }

  def remove(k: Int): Tree = {
    var result: Tree;
    var heir: Int;
    if (k < key) result = new Node().init(left.remove(k), key, right);
    else if (key < k) result = new Node().init(left, key, right.remove(k));
    else if (left.isEmpty()) result = right;
    else if (right.isEmpty()) result = left;
    else {
      heir = right.smallest();
      result = new Node().init(left, heir, right.remove(heir));
    }
    return result;
  }
}

class History {
  var seed: Int;

  def key(): Int = {
    seed = seed * 134775813 + 1;
    return seed / 131072;
  }

  def play(steps: Int): Int = {
    var now: Tree;
    var saved: Tree;
    var i: Int;
    var k: Int;
    var changed: Int;
    seed = 4;
    now = new Tree();
    saved = now;
    changed = 0;
    i = 0;
    while (i < steps) {
      if (i / 3 * 3 == i) now = now.remove(this.key()); else now = now.insert(this.key());
      k = this.key();
      if (!(now.contains(k) == saved.contains(k))) changed = changed + 1;
      if (i / 20000 * 20000 == i) saved = now;
      i = i + 1;
    }
    println("now " + now.size() + ", saved " + saved.size());
    println("changed " + changed);
    return changed;
  }
}
