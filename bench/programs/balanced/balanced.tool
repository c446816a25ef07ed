// A mutable AVL tree: insertions with rotations, and lookups.
program Balanced {
  println(new Index().run(20, 100000));
}

class Node {
  var key: Int;
  var height: Int;
  var left: Node;
  var right: Node;

  def init(k: Int, empty: Node): Node = {
    key = k;
    height = 1;
    left = empty;
    right = empty;
    return this;
  }
  def getHeight(): Int = { return height; }
  def getLeft(): Node = { return left; }
  def getRight(): Node = { return right; }
  def setLeft(n: Node): Node = { left = n; return this.update(); }
  def setRight(n: Node): Node = { right = n; return this.update(); }
  def tilt(): Int = { return left.getHeight() - right.getHeight(); }

  def update(): Node = {
    if (left.getHeight() < right.getHeight()) height = right.getHeight() + 1;
    else height = left.getHeight() + 1;
    return this;
  }

  def turnRight(): Node = {
    var top: Node;
    top = left;
    return top.setRight(this.setLeft(top.getRight()));
  }

  def turnLeft(): Node = {
    var top: Node;
    top = right;
    return top.setLeft(this.setRight(top.getLeft()));
  }

  def balance(): Node = {
    var top: Node;
    top = this.update();
    if (1 < this.tilt()) {
      if (left.tilt() < 0) left = left.turnLeft();
      top = this.turnRight();
    } else if (this.tilt() < 0 - 1) {
      if (0 < right.tilt()) right = right.turnRight();
      top = this.turnLeft();
    }
    return top;
  }

  def insert(k: Int): Node = {
    var top: Node;
    if (height == 0) top = new Node().init(k, this);
    else {
      if (k < key) left = left.insert(k);
      else if (key < k) right = right.insert(k);
      top = this.balance();
    }
    return top;
  }

  def has(k: Int): Bool = {
    var found: Bool;
    if (height == 0) found = false;
    else if (k < key) found = left.has(k);
    else if (key < k) found = right.has(k);
    else found = true;
    return found;
  }
}

class Index {
  def run(rounds: Int, size: Int): Int = {
    var random: Random;
    var tree: Node;
    var i: Int;
    var sum: Int;
    random = new Random();
    sum = 0;
    while (0 < rounds) {
      tree = new Node();
      i = 0;
      while (i < size) {
        tree = tree.insert(random.below(4 * size));
        i = i + 1;
      }
      while (0 < i) {
        if (tree.has(random.below(4 * size))) sum = sum + 1;
        i = i - 1;
      }
      sum = sum * 31 + tree.getHeight();
      rounds = rounds - 1;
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
