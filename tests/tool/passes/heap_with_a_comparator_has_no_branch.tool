// c has: bool is_taken = Heap_less\(self, child \+ 1, child\);
// c has: bool is_taken = Order_before_dispatch\(
// c has: rt_fetch_below\(
program P { do(new Heap().run()); }

class Order { def before(a: Int, b: Int): Bool = { return a < b; } }
class Reverse extends Order { def before(a: Int, b: Int): Bool = { return b < a; } }

class Heap {
  var a: Int[];

  def less(i: Int, j: Int): Bool = { return a[i] < a[j]; }

  def leastLeaf(): Int = {
    var parent: Int; var child: Int;
    parent = 1;
    while (2 * parent < a.length) {
      child = 2 * parent;
      if (child < a.length - 1 && this.less(child + 1, child)) child = child + 1;
      parent = child;
    }
    return parent;
  }

  def firstLeaf(order: Order): Int = {
    var child: Int;
    child = 1;
    while (2 * child < a.length) {
      child = 2 * child;
      if (child + 1 < a.length && order.before(a[child + 1], a[child])) child = child + 1;
    }
    return child;
  }

  def run(): Int = {
    a = new Int[8]; a[2] = 5; a[3] = 4; a[4] = 1; a[5] = 2; a[6] = 8; a[7] = 9;
    println(this.leastLeaf());  // expect: 6
    println(this.firstLeaf(new Order()) + " " + this.firstLeaf(new Reverse()));  // expect: 6 5
    return 0;
  }
}
