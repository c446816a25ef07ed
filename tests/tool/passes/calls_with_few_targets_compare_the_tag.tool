// c has: static inline RT_INLINED int32_t Leaf_size_dispatch
// c lacks: switch
program P { println(new Pair().of(new Leaf(), new Empty()).size()); }  // expect: 2
class Leaf { def size(): Int = { return 1; } }
class Empty extends Leaf { def size(): Int = { return 0; } }
class Pair extends Leaf {
  var left: Leaf;
  var right: Leaf;
  def of(l: Leaf, r: Leaf): Leaf = { left = l; right = r; return this; }
  def size(): Int = { return 1 + left.size() + right.size(); }
}
