// The branches call different methods, and the first test has a check of its own.
// c has: node->left = \(Node \*\)rt_choose_object\(is_taken, \w+, node->left\)
// c lacks: Node_setLeft
program P { do(new Tree().run()); }

class Node {
  var key: Int;
  var left: Node;
  var right: Node;

  def init(k: Int, l: Node, r: Node): Node = { key = k; left = l; right = r; return this; }
  def getKey(): Int = { return key; }
  def getLeft(): Node = { return left; }
  def getRight(): Node = { return right; }
  def setLeft(n: Node): Bool = { left = n; return true; }
  def setRight(n: Node): Bool = { right = n; return true; }
}

class Tree {
  var nil: Node;

  def insert(node: Node, k: Int): Node = {
    if (node == nil) node = new Node().init(k, nil, nil);
    else if (k < node.getKey())  // runtime error: null
      do(node.setLeft(this.insert(node.getLeft(), k)));
    else if (node.getKey() < k) do(node.setRight(this.insert(node.getRight(), k)));
    return node;
  }

  def show(node: Node): String = {
    var text: String;
    if (node == nil) text = ".";
    else text = "(" + this.show(node.getLeft()) + node.getKey() + this.show(node.getRight()) + ")";
    return text;
  }

  def run(): Node = {
    var root: Node;
    nil = new Node();
    root = this.insert(this.insert(this.insert(this.insert(nil, 4), 2), 6), 2);
    println(this.show(this.insert(root, 3)));  // expect: ((.2(.3.))4(.6.))
    return this.insert(new Node().init(5, nil.getLeft(), nil), 1);
  }
}
