// The Java twin of versions.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Versions {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    new History().play(1800000);
    out.flush();
  }
}

class Tree {
  boolean isEmpty() { return true; }
  boolean contains(int k) { return false; }
  Tree insert(int k) { return new Node().init(this, k, this); }
  Tree remove(int k) { return this; }
  int smallest() { return 0; }
  int size() { return 0; }
}

class Node extends Tree {
  Tree left;
  int key;
  Tree right;

  Tree init(Tree l, int k, Tree r) { left = l; key = k; right = r; return this; }
  boolean isEmpty() { return false; }
  int size() { return left.size() + 1 + right.size(); }

  boolean contains(int k) {
    return k == key || k < key && left.contains(k) || key < k && right.contains(k);
  }

  Tree insert(int k) {
    Tree result = null;
    if (k < key) result = new Node().init(left.insert(k), key, right);
    else if (key < k) result = new Node().init(left, key, right.insert(k));
    else result = this;
    return result;
  }

  int smallest() {
    int result = 0;
    if (left.isEmpty()) result = key; else result = left.smallest();
    return result;
  }

  Tree remove(int k) {
    Tree result = null;
    int heir = 0;
    if (k < key) result = new Node().init(left.remove(k), key, right);
    else if (key < k) result = new Node().init(left, key, right.remove(k));
    else if (left.isEmpty()) result = right;
    else if (right.isEmpty()) result = left;
    else {
      heir = right.smallest();
      result = new Node().init(left, heir, right.remove(heir));
    }
    return result;
  }
}

class History {
  int seed;

  int key() {
    seed = seed * 134775813 + 1;
    return seed / 131072;
  }

  int play(int steps) {
    Tree now = null;
    Tree saved = null;
    int i = 0;
    int k = 0;
    int changed = 0;
    seed = 4;
    now = new Tree();
    saved = now;
    changed = 0;
    i = 0;
    while (i < steps) {
      if (i / 3 * 3 == i) now = now.remove(this.key()); else now = now.insert(this.key());
      k = this.key();
      if (!(now.contains(k) == saved.contains(k))) changed = changed + 1;
      if (i / 20000 * 20000 == i) saved = now;
      i = i + 1;
    }
    Versions.out.println("now " + now.size() + ", saved " + saved.size());
    Versions.out.println("changed " + changed);
    return changed;
  }
}
