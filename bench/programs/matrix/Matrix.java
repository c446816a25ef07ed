// The Java twin of matrix.tool.
public class Matrix {
  public static void main(String[] args) {
    for (int n = 295; n < 305; n++) System.out.println(digestOfPower(n, 6));
  }

  static int digestOfPower(int n, int rounds) {
    Random random = new Random();
    int[] base = new int[n * n];
    for (int i = 0; i < base.length; i++) base[i] = random.below(100);
    int[] power = base;
    for (int round = 0; round < rounds; round++) power = product(power, base, n);
    int sum = 0;
    for (int element : power) sum = sum * 31 + element;
    return sum;
  }

  static int[] product(int[] a, int[] b, int n) {
    int[] c = new int[n * n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int sum = 0;
        for (int k = 0; k < n; k++) sum += a[i * n + k] * b[k * n + j];
        c[i * n + j] = sum;
      }
    }
    return c;
  }
}
