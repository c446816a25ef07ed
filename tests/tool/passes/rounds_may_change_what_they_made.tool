// The first loop stores in nodes that it finds through fields, but it has put only its own there.
// The second hangs an older node under its root, and so may not give its rounds' memory back.
// c has: i < 100; i\+\+\) \{\s*rt_reuse_since
// c lacks: i < 13; i\+\+\) \{[^}]*rt_reuse_since
// collect every: 5000
program P { do(new Forest().run()); }

class Node {
  var left: Node;
  var right: Node;
  var isFork: Bool;

  def over(l: Node, r: Node): Node = { left = l; right = r; isFork = true; return this; }
  def grow(depth: Int): Node = {
    if (!isFork && 0 < depth) do(this.over(new Node(), new Node()));
    if (0 < depth) { do(left.grow(depth - 1)); do(right.grow(depth - 1)); }
    return this;
  }
  def count(): Int = {
    var nodes: Int;
    if (isFork) nodes = 1 + left.count() + right.count(); else nodes = 1;
    return nodes;
  }
}

class Forest {
  def run(): Int = {
    var kept: Node;
    var sum: Int;
    var i: Int;
    sum = 0;
    i = 0;
    while (i < 100) { sum = sum + new Node().grow(10).count(); i = i + 1; }
    println(sum);  // expect: 204700
    kept = new Node();
    i = 0;
    while (i < 13) { do(new Node().over(new Node(), kept).grow(i)); i = i + 1; }
    println(kept.count());  // expect: 4095
    return 0;
  }
}
