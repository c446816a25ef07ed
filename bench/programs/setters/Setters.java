// The Java twin of setters.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Setters {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    out.println(new Tester().test(3300000));
    out.flush();
  }
}

class AvlNode {
  int key;
  int value;
  int height;
  AvlNode left;
  AvlNode right;
  AvlNode init(int k, int v, AvlNode nil) {
    key = k;
    value = v;
    height = 1;
    left = nil;
    right = nil;
    return this;
  }
  int getKey() { return key; }
  int getValue() { return value; }
  int getHeight() { return height; }
  AvlNode getLeft() { return left; }
  AvlNode getRight() { return right; }
  boolean setEntry(int k, int v) { key = k; value = v; return true; }
  boolean setHeight(int h) { height = h; return true; }
  boolean setLeft(AvlNode n) { left = n; return true; }
  boolean setRight(AvlNode n) { right = n; return true; }
}

class AvlTree {
  AvlNode root;
  AvlNode nil;
  AvlTree init() { nil = new AvlNode(); root = nil; return this; }
  int max(int a, int b) { if (a < b) { a = b; } return a; }
  AvlNode update(AvlNode n) {
    n.setHeight(1 + this.max(n.getLeft().getHeight(), n.getRight().getHeight()));
    return n;
  }
  int balanceOf(AvlNode n) { return n.getLeft().getHeight() - n.getRight().getHeight(); }
  AvlNode rotateRight(AvlNode y) {
    AvlNode x = null;
    x = y.getLeft();
    y.setLeft(x.getRight());
    x.setRight(this.update(y));
    return this.update(x);
  }
  AvlNode rotateLeft(AvlNode x) {
    AvlNode y = null;
    y = x.getRight();
    x.setRight(y.getLeft());
    y.setLeft(this.update(x));
    return this.update(y);
  }
  AvlNode rebalance(AvlNode n) {
    int b = 0;
    b = this.balanceOf(this.update(n));
    if (1 < b) {
      if (this.balanceOf(n.getLeft()) < 0) { n.setLeft(this.rotateLeft(n.getLeft())); }
      n = this.rotateRight(n);
    } else if (b < 0 - 1) {
      if (0 < this.balanceOf(n.getRight())) { n.setRight(this.rotateRight(n.getRight())); }
      n = this.rotateLeft(n);
    }
    return n;
  }
  AvlNode insertAt(AvlNode n, int k, int v) {
    if (n == nil) { n = new AvlNode().init(k, v, nil); }
    else if (k < n.getKey()) { n.setLeft(this.insertAt(n.getLeft(), k, v)); }
    else if (n.getKey() < k) { n.setRight(this.insertAt(n.getRight(), k, v)); }
    else { n.setEntry(k, v); }
    return this.rebalance(n);
  }
  AvlNode deleteAt(AvlNode n, int k) {
    AvlNode s = null;
    if (!(n == nil)) {
      if (k < n.getKey()) { n.setLeft(this.deleteAt(n.getLeft(), k)); }
      else if (n.getKey() < k) { n.setRight(this.deleteAt(n.getRight(), k)); }
      else if (n.getLeft() == nil) { n = n.getRight(); }
      else if (n.getRight() == nil) { n = n.getLeft(); }
      else {
        s = n.getRight();
        while (!(s.getLeft() == nil)) { s = s.getLeft(); }
        n.setEntry(s.getKey(), s.getValue());
        n.setRight(this.deleteAt(n.getRight(), s.getKey()));
      }
    }
    if (!(n == nil)) { n = this.rebalance(n); }
    return n;
  }
  boolean put(int k, int v) { root = this.insertAt(root, k, v); return true; }
  boolean delete(int k) { root = this.deleteAt(root, k); return true; }
  int get(int k) {
    AvlNode n = null;
    n = root;
    while (!(n == nil || n.getKey() == k)) {
      if (k < n.getKey()) { n = n.getLeft(); } else { n = n.getRight(); }
    }
    return n.getValue();
  }
  int height() { return root.getHeight(); }
}

class Tester {
  int seed;
  int nextKey() { seed = seed * 1103515245 + 12345; return seed / 16384; }
  String test(int ops) {
    AvlTree map = null;
    int i = 0;
    int sum = 0;
    map = new AvlTree().init();
    i = 0;
    sum = 0;
    while (i < ops) {
      map.put(this.nextKey(), i);
      sum = sum + map.get(this.nextKey());
      map.delete(this.nextKey());
      i = i + 3;
    }
    Setters.out.println("height = " + map.height());
    return "sum = " + sum;
  }
}
