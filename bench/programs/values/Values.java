// The Java twin of values.tool.
public class Values {
  record Complex(int re, int im) {
    Complex plus(Complex z) { return new Complex(re + z.re, im + z.im); }
    int norm() { return (re * re + im * im) / 4096; }

    Complex times(Complex z) {
      return new Complex((re * z.re - im * z.im) / 4096, (re * z.im + im * z.re) / 4096);
    }
  }

  static int steps(Complex c) {
    Complex z = new Complex(0, 0);
    int n = 0;
    for (; n < 200 && z.norm() < 16384; n++) z = z.times(z).plus(c);
    return n;
  }

  static int area(int size) {
    int sum = 0;
    for (int y = 0; y < size; y++) {
      for (int x = 0; x < size; x++) {
        sum += steps(new Complex(x * 12288 / size - 8192, y * 12288 / size - 6144));
      }
    }
    return sum;
  }

  static int orbit(int rounds) {
    Complex sum = new Complex(0, 0), step = new Complex(3, 5);
    for (int i = 0; i < rounds; i++) {
      Complex next = sum.plus(new Complex(i, i / 3).times(step));
      if (next.re < sum.im) step = step.plus(new Complex(1, 0));
      sum = next;
    }
    return sum.re + sum.im;
  }

  public static void main(String[] args) {
    System.out.println(area(1500));
    System.out.println(orbit(100000000));
  }
}
