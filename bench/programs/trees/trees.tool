// Binary trees of many depths, built, counted and dropped beside one that stays.
program Trees {
  println(new Forest().run(19));
}

class Tree {
  var left: Tree;
  var right: Tree;
  var isLeaf: Bool;

  def grow(depth: Int): Tree = {
    isLeaf = depth == 0;
    if (!isLeaf) {
      left = new Tree().grow(depth - 1);
      right = new Tree().grow(depth - 1);
    }
    return this;
  }

  def count(): Int = {
    var nodes: Int;
    nodes = 1;
    if (!isLeaf) nodes = 1 + left.count() + right.count();
    return nodes;
  }
}

class Forest {
  def run(maxDepth: Int): Int = {
    var kept: Tree;
    var depth: Int;
    var trees: Int;
    var i: Int;
    var nodes: Int;
    kept = new Tree().grow(maxDepth);
    depth = 4;
    trees = 1048576;
    while (depth < maxDepth) {
      nodes = 0;
      i = 0;
      while (i < trees) {
        nodes = nodes + new Tree().grow(depth).count();
        i = i + 1;
      }
      println(trees + " trees of depth " + depth + ": " + nodes);
      depth = depth + 2;
      trees = trees / 4;
    }
    return kept.count();
  }
}
