// A getter is called once, unless the loop changes a field or the getter reads an element.
// c has: int32_t weight = item != NULL \? Item_weight_dispatch\(item\) : 0;
// c lacks: weight_2|int32_t first = |int32_t count =
program P {
  println(new A().pack(new Heavy().init(2), 5));  // expect: 4
  println(new A().pack(new Item(), 5));  // expect: 5
  println(new A().fromElement(new Heavy().init(2), 4));  // expect: 8
  println(new A().whileCounting(new Heavy().init(2), 4));  // expect: 3
}

class Item {
  def weight(): Int = { return 1; }
  def first(): Int = { return 1; }
  def count(): Int = { return 0; }
  def cells(): Int[] = { return new Int[4]; }
}

class Heavy extends Item {
  var own: Int;
  var calls: Int;
  var kept: Int[];

  def init(w: Int): Item = { own = w; kept = new Int[4]; kept[0] = w; return this; }
  def weight(): Int = { return own; }
  def first(): Int = { return kept[0]; }
  def count(): Int = { calls = calls + 1; return calls - 1; }
  def cells(): Int[] = { return kept; }
}

class A {
  def pack(item: Item, room: Int): Int = {
    var best: Int[]; var c: Int;
    best = new Int[6];
    c = item.weight();
    while (c < room + 1) { best[c] = best[c - item.weight()] + item.weight(); c = c + 1; }
    return best[room];
  }

  def fromElement(item: Item, n: Int): Int = {
    var a: Int[]; var i: Int;
    a = item.cells(); i = 0;
    while (i < n) { a[i] = item.first() * 2; i = i + 1; }
    return a[3] + new Item().first() - 1;
  }

  def whileCounting(item: Item, n: Int): Int = {
    var a: Int[]; var i: Int;
    a = new Int[4]; i = 0;
    while (i < n) { a[i] = item.count(); i = i + 1; }
    return a[3];
  }
}
