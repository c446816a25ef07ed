// A mutable AVL map whose tree class reaches its nodes through getters and setters.
program Setters {
  println(new Tester().test(3300000));
}

class AvlNode {
  var key: Int;
  var value: Int;
  var height: Int;
  var left: AvlNode;
  var right: AvlNode;
  def init(k: Int, v: Int, nil: AvlNode): AvlNode = {
    key = k;
    value = v;
    height = 1;
    left = nil;
    right = nil;
    return this;
  }
  def getKey(): Int = { return key; }
  def getValue(): Int = { return value; }
  def getHeight(): Int = { return height; }
  def getLeft(): AvlNode = { return left; }
  def getRight(): AvlNode = { return right; }
  def setEntry(k: Int, v: Int): Bool = { key = k; value = v; return true; }
  def setHeight(h: Int): Bool = { height = h; return true; }
  def setLeft(n: AvlNode): Bool = { left = n; return true; }
  def setRight(n: AvlNode): Bool = { right = n; return true; }
}

class AvlTree {
  var root: AvlNode;
  var nil: AvlNode;
  def init(): AvlTree = { nil = new AvlNode(); root = nil; return this; }
  def max(a: Int, b: Int): Int = { if (a < b) { a = b; } return a; }
  def update(n: AvlNode): AvlNode = {
    do(n.setHeight(1 + this.max(n.getLeft().getHeight(), n.getRight().getHeight())));
    return n;
  }
  def balanceOf(n: AvlNode): Int = { return n.getLeft().getHeight() - n.getRight().getHeight(); }
  def rotateRight(y: AvlNode): AvlNode = {
    var x: AvlNode;
    x = y.getLeft();
    do(y.setLeft(x.getRight()));
    do(x.setRight(this.update(y)));
    return this.update(x);
  }
  def rotateLeft(x: AvlNode): AvlNode = {
    var y: AvlNode;
    y = x.getRight();
    do(x.setRight(y.getLeft()));
    do(y.setLeft(this.update(x)));
    return this.update(y);
  }
  def rebalance(n: AvlNode): AvlNode = {
    var b: Int;
    b = this.balanceOf(this.update(n));
    if (1 < b) {
      if (this.balanceOf(n.getLeft()) < 0) { do(n.setLeft(this.rotateLeft(n.getLeft()))); }
      n = this.rotateRight(n);
    } else if (b < 0 - 1) {
      if (0 < this.balanceOf(n.getRight())) { do(n.setRight(this.rotateRight(n.getRight()))); }
      n = this.rotateLeft(n);
    }
    return n;
  }
  def insertAt(n: AvlNode, k: Int, v: Int): AvlNode = {
    if (n == nil) { n = new AvlNode().init(k, v, nil); }
    else if (k < n.getKey()) { do(n.setLeft(this.insertAt(n.getLeft(), k, v))); }
    else if (n.getKey() < k) { do(n.setRight(this.insertAt(n.getRight(), k, v))); }
    else { do(n.setEntry(k, v)); }
    return this.rebalance(n);
  }
  def deleteAt(n: AvlNode, k: Int): AvlNode = {
    var s: AvlNode;
    if (!(n == nil)) {
      if (k < n.getKey()) { do(n.setLeft(this.deleteAt(n.getLeft(), k))); }
      else if (n.getKey() < k) { do(n.setRight(this.deleteAt(n.getRight(), k))); }
      else if (n.getLeft() == nil) { n = n.getRight(); }
      else if (n.getRight() == nil) { n = n.getLeft(); }
      else {
        s = n.getRight();
        while (!(s.getLeft() == nil)) { s = s.getLeft(); }
        do(n.setEntry(s.getKey(), s.getValue()));
        do(n.setRight(this.deleteAt(n.getRight(), s.getKey())));
      }
    }
    if (!(n == nil)) { n = this.rebalance(n); }
    return n;
  }
  def put(k: Int, v: Int): Bool = { root = this.insertAt(root, k, v); return true; }
  def delete(k: Int): Bool = { root = this.deleteAt(root, k); return true; }
  def get(k: Int): Int = {
    var n: AvlNode;
    n = root;
    while (!(n == nil || n.getKey() == k)) {
      if (k < n.getKey()) { n = n.getLeft(); } else { n = n.getRight(); }
    }
    return n.getValue();
  }
  def height(): Int = { return root.getHeight(); }
}

class Tester {
  var seed: Int;
  def nextKey(): Int = { seed = seed * 1103515245 + 12345; return seed / 16384; }
  def test(ops: Int): String = {
    var map: AvlTree;
    var i: Int;
    var sum: Int;
    map = new AvlTree().init();
    i = 0;
    sum = 0;
    while (i < ops) {
      do(map.put(this.nextKey(), i));
      sum = sum + map.get(this.nextKey());
      do(map.delete(this.nextKey()));
      i = i + 3;
    }
    println("height = " + map.height());
    return "sum = " + sum;
  }
}
