// Objects, strings, checks and the collector, in as few lines as will use them all.
program Objects {
  println(new Node().chain(3).text());  // expect: 3 2 1 end
}

class Node {
  var value: Int;
  var next: Node;

  def chain(count: Int): Node = {
    value = count;
    if (0 < count) next = new Node().chain(count - 1);
    return this;
  }

  def text(): String = {
    var text: String;
    if (value == 0) text = "end";
    else text = value + " " + next.text();
    return text;
  }
}
