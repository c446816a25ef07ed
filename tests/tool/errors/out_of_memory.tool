// flags: --heap=1M
// collect every: 5000
program P { do(new Node().grow()); }
class Node {
  var next: Node;
  def link(n: Node): Node = { next = n; return this; }
  def grow(): Int = {
    while (true) next = new Node().link(next);  // runtime error: out of memory
    return 0;
  }
}
