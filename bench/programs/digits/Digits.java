// The Java twin of digits.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Digits {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    new Experiment().run(17000);
    out.flush();
  }
}

class BigNumber {
  int[] limbs;
  int used;

  BigNumber one() { limbs = new int[4]; limbs[0] = 1; used = 1; return this; }
  int size() { return used; }

  int append(int limb) {
    int[] bigger = null;
    int i = 0;
    if (used == limbs.length) {
      bigger = new int[2 * used];
      i = 0;
      while (i < used) { bigger[i] = limbs[i]; i = i + 1; }
      limbs = bigger;
    }
    limbs[used] = limb;
    used = used + 1;
    return used;
  }

  BigNumber multiply(int factor) {
    int i = 0;
    int carry = 0;
    int product = 0;
    carry = 0;
    i = 0;
    while (i < used) {
      product = limbs[i] * factor + carry;
      carry = product / 10000;
      limbs[i] = product - carry * 10000;
      i = i + 1;
    }
    while (0 < carry) { this.append(carry - carry / 10000 * 10000); carry = carry / 10000; }
    return this;
  }

  int divide(int divisor) {
    int i = 0;
    int rest = 0;
    rest = 0;
    i = used;
    while (0 < i) {
      i = i - 1;
      rest = rest * 10000 + limbs[i];
      limbs[i] = rest / divisor;
      rest = rest - limbs[i] * divisor;
    }
    while (1 < used && limbs[used - 1] == 0) used = used - 1;
    return rest;
  }

  int digitSum() {
    int i = 0;
    int limb = 0;
    int sum = 0;
    sum = 0;
    i = 0;
    while (i < used) {
      limb = limbs[i];
      while (0 < limb) { sum = sum + limb - limb / 10 * 10; limb = limb / 10; }
      i = i + 1;
    }
    return sum;
  }
}

class Experiment {
  int run(int n) {
    BigNumber f = null;
    int k = 0;
    int rests = 0;
    f = new BigNumber().one();
    k = 1;
    while (k < n) { k = k + 1; f.multiply(k); }
    Digits.out.println(n + "! has " + f.size() + " limbs and digit sum " + f.digitSum());
    rests = 0;
    while (100 < k) { rests = rests + f.divide(k); k = k - 1; }
    Digits.out.println("100! has digit sum " + f.digitSum() + ", remainders " + rests);
    return rests;
  }
}
