// The Java twin of recursion.tool.
public class Recursion {
  public static void main(String[] args) {
    System.out.println(fibonacci(41));
    System.out.println(takeuchi(36, 24, 14));
    System.out.println(choose(30, 13));
  }

  static int fibonacci(int n) {
    return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2);
  }

  static int takeuchi(int x, int y, int z) {
    if (y >= x) return z;
    return takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y));
  }

  static int choose(int n, int k) {
    return k == 0 || k == n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k);
  }
}
