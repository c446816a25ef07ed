// A leaf allocates nothing, so it sets up no roots. Both children are stored after one barrier.
program Late {
  println(new Tree().grow(6).count()); // expect: 127
  println(new Tree().pick(0).count() + new Tree().pick(1).count()); // expect: 16
  println(new Tree().pick(2).count()); // expect: 1
}
// c has: \*Tree_grow\(.*\{\s*if \(0 < depth\) \{\s*RT_ROOTS\(\d\);[^}]*RT_DROP_ROOTS\(\);\s*\}\s*return
// c has: \} else \{\s*RT_ROOTS\(\d\);[^}]*Tree_join
// c has: rt_will_change\(self\);\s*self->left = l;\s*self->right = r;
class Tree {
  var left: Tree;
  var right: Tree;
  var isFork: Bool;
  def join(l: Tree, r: Tree): Tree = { isFork = true; left = l; right = r; return this; }
  def grow(depth: Int): Tree = {
    if (0 < depth) do(this.join(new Tree().grow(depth - 1), new Tree().grow(depth - 1)));
    return this;
  }
  def pick(kind: Int): Tree = {
    var tree: Tree;
    if (kind == 0) tree = this;
    else if (kind == 2) tree = new Tree();
    else tree = new Tree().join(new Tree().grow(2), new Tree().pick(2).grow(2));
    return tree;
  }
  def count(): Int = {
    var nodes: Int;
    nodes = 1;
    if (isFork) nodes = 1 + left.count() + right.count();
    return nodes;
  }
}
