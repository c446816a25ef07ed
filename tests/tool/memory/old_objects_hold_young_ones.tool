// collect every: 7
program P { println(new Node().run()); }  // expect: 499500
class Base {
  var item: Node;
  def put(n: Node): Int = { item = n; return 0; }
}
class Node extends Base {
  var value: Int;
  var next: Node;
  def init(v: Int, n: Node): Node = { value = v; next = n; return this; }
  def get(): Int = { return value; }
  def itemValue(): Int = { return item.get(); }
  def rest(): Node = { return next; }
  def run(): Int = {
    var list: Node;
    var at: Node;
    var i: Int;
    var sum: Int;
    list = this;
    i = 0;
    while (i < 1000) { list = new Node().init(0, list); i = i + 1; }
    at = list;
    while (0 < i) { i = i - 1; do(at.put(new Node().init(i, this))); at = at.rest(); }
    sum = 0;
    while (!(list == this)) { sum = sum + list.itemValue(); list = list.rest(); }
    return sum;
  }
}
