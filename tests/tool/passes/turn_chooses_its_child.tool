// One call serves both sides. A missing child is still reported where its own side uses it.
// c has: k != self->key\) \{\n +bool is_taken = k < self->key;
// c has: self->left = \(Node \*\)rt_choose_object\(is_taken, \w+, self->left\)
// c has: at = \(Node \*\)rt_choose_object\(is_taken, Node_getLeft\(at\), Node_getRight\(at\)\)
program P { do(new Node().run()); }

class Node {
  var key: Int;
  var left: Node;
  var right: Node;

  def init(k: Int, end: Node): Node = { key = k; left = end; right = end; return this; }
  def getKey(): Int = { return key; }
  def getLeft(): Node = { return left; }
  def getRight(): Node = { return right; }

  def insert(k: Int): Node = {
    var top: Node;
    top = this;
    if (key == 0) top = new Node().init(k, this);
    else if (k < key) left = left.insert(k);
    else if (key < k) right = right.insert(k);  // runtime error: null
    return top;
  }

  def depth(at: Node, k: Int): Int = {
    var steps: Int;
    steps = 0;
    while (!(at.getKey() == k)) {
      if (k < at.getKey()) at = at.getLeft();
      else at = at.getRight();
      steps = steps + 1;
    }
    return steps;
  }

  def show(): String = {
    var text: String;
    if (key == 0) text = ".";
    else text = "(" + left.show() + key + right.show() + ")";
    return text;
  }

  def run(): Node = {
    var tree: Node;
    tree = this.insert(4).insert(2).insert(6).insert(3).insert(2).insert(5);
    println(tree.show());          // expect: ((.2(.3.))4((.5.)6.))
    println(this.depth(tree, 3));  // expect: 2
    println(this.depth(tree, 6));  // expect: 1
    return new Node().init(1, left).insert(2);
  }
}
