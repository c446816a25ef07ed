// The Java twin of balanced.tool, statement for statement.
public class Balanced {
  public static void main(String[] arguments) {
    System.out.println(new Index().run(20, 100000));
  }
}

class Node {
  int key;
  int height;
  Node left;
  Node right;

  Node init(int k, Node empty) {
    key = k;
    height = 1;
    left = empty;
    right = empty;
    return this;
  }
  int getHeight() { return height; }
  Node getLeft() { return left; }
  Node getRight() { return right; }
  Node setLeft(Node n) { left = n; return this.update(); }
  Node setRight(Node n) { right = n; return this.update(); }
  int tilt() { return left.getHeight() - right.getHeight(); }

  Node update() {
    if (left.getHeight() < right.getHeight()) height = right.getHeight() + 1;
    else height = left.getHeight() + 1;
    return this;
  }

  Node turnRight() {
    Node top;
    top = left;
    return top.setRight(this.setLeft(top.getRight()));
  }

  Node turnLeft() {
    Node top;
    top = right;
    return top.setLeft(this.setRight(top.getLeft()));
  }

  Node balance() {
    Node top;
    top = this.update();
    if (1 < this.tilt()) {
      if (left.tilt() < 0) left = left.turnLeft();
      top = this.turnRight();
    } else if (this.tilt() < 0 - 1) {
      if (0 < right.tilt()) right = right.turnRight();
      top = this.turnLeft();
    }
    return top;
  }

  Node insert(int k) {
    Node top;
    if (height == 0) top = new Node().init(k, this);
    else {
      if (k < key) left = left.insert(k);
      else if (key < k) right = right.insert(k);
      top = this.balance();
    }
    return top;
  }

  boolean has(int k) {
    boolean found;
    if (height == 0) found = false;
    else if (k < key) found = left.has(k);
    else if (key < k) found = right.has(k);
    else found = true;
    return found;
  }
}

class Index {
  int run(int rounds, int size) {
    Random random;
    Node tree;
    int i;
    int sum;
    random = new Random();
    sum = 0;
    while (0 < rounds) {
      tree = new Node();
      i = 0;
      while (i < size) {
        tree = tree.insert(random.below(4 * size));
        i = i + 1;
      }
      while (0 < i) {
        if (tree.has(random.below(4 * size))) sum = sum + 1;
        i = i - 1;
      }
      sum = sum * 31 + tree.getHeight();
      rounds = rounds - 1;
    }
    return sum;
  }
}
