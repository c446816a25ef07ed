// Each round builds a tree and drops it. The leaves point at an older object, which does no harm.
program Rounds {
  println(new Forest().run(300)); // expect: 307923
}
// c has: int32_t mark = rt_heap_mark\(\);\s*for \(.*\{\s*rt_reuse_since\(mark\);
// collect every: 5000
class Tree {
  var left: Tree;
  var right: Tree;
  def init(l: Tree, r: Tree): Tree = { left = l; right = r; return this; }
  def count(end: Tree): Int = {
    var nodes: Int;
    if (this == end) nodes = 0;
    else nodes = 1 + left.count(end) + right.count(end);
    return nodes;
  }
}

class Forest {
  var end: Tree;
  def grow(depth: Int): Tree = {
    var tree: Tree;
    if (depth == 0) tree = end;
    else tree = new Tree().init(this.grow(depth - 1), this.grow(depth - 1));
    return tree;
  }
  def run(rounds: Int): Int = {
    var kept: Tree;
    var tree: Tree;
    var sum: Int;
    var i: Int;
    end = new Tree();
    kept = this.grow(10);
    tree = kept;
    sum = 0;
    i = 0;
    while (i < rounds) {
      tree = this.grow(10);
      sum = sum + tree.count(end);
      i = i + 1;
    }
    return sum + kept.count(end);
  }
}
