// The Java twin of interpreter.tool.
public class Interpreter {
  abstract static class Node {
    abstract int evaluate(int x);
  }

  static final class Number extends Node {
    final int value;

    Number(int value) { this.value = value; }
    int evaluate(int x) { return value; }
  }

  static final class Variable extends Node {
    int evaluate(int x) { return x; }
  }

  abstract static class Binary extends Node {
    Node left;
    Node right;
  }

  static final class Sum extends Binary {
    int evaluate(int x) { return left.evaluate(x) + right.evaluate(x); }
  }

  static final class Difference extends Binary {
    int evaluate(int x) { return left.evaluate(x) - right.evaluate(x); }
  }

  static final class Product extends Binary {
    int evaluate(int x) { return left.evaluate(x) * right.evaluate(x); }
  }

  static final class Minimum extends Binary {
    int evaluate(int x) { return Math.min(left.evaluate(x), right.evaluate(x)); }
  }

  static Node build(Random random, int depth) {
    int kind = random.below(4);
    if (depth == 0) return kind < 2 ? new Variable() : new Number(random.below(100));
    Binary binary = switch (kind) {
      case 0 -> new Sum();
      case 1 -> new Difference();
      case 2 -> new Product();
      default -> new Minimum();
    };
    binary.left = build(random, depth - 1);
    binary.right = build(random, depth - 1);
    return binary;
  }

  public static void main(String[] args) {
    Node tree = build(new Random(), 9);
    int sum = 0;
    for (int x = 0; x < 500000; x++) sum = sum * 31 + tree.evaluate(x);
    System.out.println(sum);
  }
}
