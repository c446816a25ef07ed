// `has` becomes one turn. `count` changes the key as it goes, so its comparisons must all stay.
// c has: Node_has\(chosen, k\)
// c lacks: Node_count\(chosen, k\)
program P { do(new Node().run()); }

class Node {
  var key: Int;
  var isFull: Bool;
  var left: Node;
  var right: Node;

  def init(l: Node, k: Int, r: Node): Node = {
    left = l;
    key = k;
    right = r;
    isFull = true;
    return this;
  }
  def leaf(k: Int): Node = { return new Node().init(this, k, this); }

  def has(k: Int): Bool = {
    return isFull && (k == key ||
        k < key && left.has(k) ||
        key < k && right.has(k));  // runtime error: null
  }

  def count(k: Int): Bool = {
    key = key - 1;
    return isFull && (k == key || k < key && left.count(k) || key < k && right.count(k));
  }

  def run(): Bool = {
    var tree: Node;
    tree = new Node().init(this.leaf(2), 4, this.leaf(6));
    println(tree.has(2) && tree.has(4) && tree.has(6));  // expect: true
    println(tree.has(1) || tree.has(5) || tree.has(7));  // expect: false
    println(tree.count(5));                              // expect: true
    return new Node().init(this, 1, right).has(2);
  }
}
