// The Java twin of persistent.tool.
public class Persistent {
  static class Tree {
    Tree insert(int k) { return new Node(k, 1, this, this); }
    int sum() { return 0; }
  }

  static class Node extends Tree {
    final int key, count;
    final Tree left, right;

    Node(int k, int c, Tree l, Tree r) {
      key = k;
      count = c;
      left = l;
      right = r;
    }

    Tree insert(int k) {
      if (k < key) return new Node(key, count, left.insert(k), right);
      if (key < k) return new Node(key, count, left, right.insert(k));
      return new Node(key, count + 1, left, right);
    }

    int sum() { return left.sum() * 3 + key * count + right.sum(); }
  }

  public static void main(String[] args) {
    Random random = new Random();
    Tree tree = new Tree(), saved = tree;
    int sum = 0;
    for (int i = 0; i < 2000000; i++) {
      tree = tree.insert(random.below(100000));
      if (i % 100000 == 0) {
        sum += saved.sum();
        saved = tree;
      }
    }
    System.out.println(sum + tree.sum());
  }
}
