// What static memory must not change: objects stay distinct, and the dead keep nothing alive.
program MadeOnce {
  println(new Test().distinct(3));  // expect: 0
  println(new Test().twice());  // expect: 3
  println(new Test().queue(20000));  // expect: 20000
}

class Empty {}

class Node {
  var next: Node;
  var value: Int;

  def grow(): Node = {
    next = new Node().set(value + 1);
    return next;
  }

  def set(to: Int): Node = {
    value = to;
    return this;
  }

  def get(): Int = { return value; }
}

class Test {
  var old: Empty;
  var last: Node;

  def distinct(count: Int): Int = {
    var same: Int;
    var young: Empty;
    same = 0;
    while (0 < count) {
      young = new Empty();
      if (young == old) same = same + 1;
      old = young;
      count = count - 1;
    }
    return same;
  }

  def array(value: Int): Int[] = {
    var made: Int[];
    made = new Int[1];
    made[0] = value;
    return made;
  }

  def twice(): Int = {
    var one: Int[];
    var two: Int[];
    one = this.array(1);
    two = this.array(2);
    return one[0] + two[0];
  }

  // The first node is made once, and leads to all the others.
  def queue(count: Int): Int = {
    last = new Node();
    while (last.get() < count) last = last.grow();
    return last.get();
  }
}
