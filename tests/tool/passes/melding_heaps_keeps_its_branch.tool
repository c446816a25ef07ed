// One heap wins many times in a row, which is guessed well.
// c lacks: rt_choose_object
program P { println(new Heap().run()); }  // expect: 2 4 7

class Heap {
  var key: Int;
  var left: Heap;
  var right: Heap;

  def key(): Int = { return key; }
  def left(): Heap = { return left; }
  def right(): Heap = { return right; }
  def leaf(k: Int, none: Heap): Heap = { key = k; left = none; right = none; return this; }
  def adopt(child: Heap): Heap = { right = left; left = child; return this; }

  def meld(a: Heap, b: Heap): Heap = {
    var top: Heap;
    if (a == this) top = b;
    else if (b == this) top = a;
    else if (b.key() < a.key()) top = b.adopt(this.meld(b.right(), a));
    else top = a.adopt(this.meld(a.right(), b));
    return top;
  }

  def run(): String = {
    var all: Heap; var rest: Heap;
    all = this.meld(new Heap().leaf(7, this), new Heap().leaf(2, this));
    all = this.meld(all, new Heap().leaf(4, this));
    rest = this.meld(all.left(), all.right());
    return all.key() + " " + rest.key() + " " + rest.left().key();
  }
}
