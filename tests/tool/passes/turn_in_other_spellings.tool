// c has: at = \(Node \*\)rt_choose_object\(is_taken, Node_getLeft\(at\), Node_getRight\(at\)\)
// c has: best = rt_choose\(is_taken, best, Node_getKey\(tree\)\)
// c has: bool is_taken = Node_isEven\(self, bits\);
program P { do(new Node().run()); }

class Node {
  var key: Int;
  var left: Node;
  var right: Node;

  def init(k: Int, l: Node, r: Node): Node = { key = k; left = l; right = r; return this; }
  def getKey(): Int = { return key; }
  def getLeft(): Node = { return left; }
  def getRight(): Node = { return right; }
  def isEven(n: Int): Bool = { return n / 2 * 2 == n; }

  def depth(at: Node, k: Int): Int = {
    var here: Int; var steps: Int; var is_found: Bool;
    steps = 0; is_found = false;
    while (!is_found) {
      here = at.getKey();
      if (k < here) at = at.getLeft(); else if (here < k) at = at.getRight(); else is_found = true;
      steps = steps + 1;
    }
    return steps;
  }

  def floor(tree: Node, k: Int): Int = {
    var best: Int;
    best = 0 - 1;
    while (0 < tree.getKey()) {
      if (k < tree.getKey()) tree = tree.getLeft();
      else { best = tree.getKey(); tree = tree.getRight(); }
    }
    return best;
  }

  def bucket(node: Node, bits: Int, levels: Int): Int = {
    while (0 < levels) {
      if (this.isEven(bits)) node = node.getLeft();
      else node = node.getRight();  // runtime error: null
      bits = bits / 2; levels = levels - 1;
    }
    return node.getKey();
  }

  def run(): Int = {
    var top: Node;
    top = new Node().init(5, new Node().init(2, this, new Node().init(3, this, this)), this);
    println(this.depth(top, 3) + " " + this.depth(top, 5));  // expect: 3 1
    println(this.floor(top, 4) + " " + this.floor(top, 1));  // expect: 3 -1
    println(this.bucket(top, 2, 2));  // expect: 3
    return this.bucket(top, 7, 3);
  }
}
