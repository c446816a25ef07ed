// The Java twin of trees.tool.
public class Trees {
  record Tree(Tree left, Tree right) {
    static Tree grow(int depth) {
      return depth == 0 ? new Tree(null, null) : new Tree(grow(depth - 1), grow(depth - 1));
    }

    int count() {
      return left == null ? 1 : 1 + left.count() + right.count();
    }
  }

  public static void main(String[] args) {
    int maxDepth = 19;
    Tree kept = Tree.grow(maxDepth);
    for (int depth = 4, trees = 1048576; depth < maxDepth; depth += 2, trees /= 4) {
      int nodes = 0;
      for (int i = 0; i < trees; i++) nodes += Tree.grow(depth).count();
      System.out.println(trees + " trees of depth " + depth + ": " + nodes);
    }
    System.out.println(kept.count());
  }
}
