// The Java twin of invoices.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Invoices {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    Invoices.out.println("takings " + new Shop().open(31).printAll(220000));
    out.flush();
  }
}

class Format {
  int digits(int n) {
    int d = 0;
    d = 1;
    while (9 < n) { n = n / 10; d = d + 1; }
    return d;
  }
  String right(int n, int width) {
    String s = null;
    int missing = 0;
    s = "" + n;
    missing = width - this.digits(n);
    while (0 < missing) { s = " " + s; missing = missing - 1; }
    return s;
  }
  String price(int cents) {
    int rest = 0;
    String s = null;
    rest = cents - cents / 100 * 100;
    s = this.right(cents / 100, 6) + ".";
    if (rest < 10) s = s + "0";
    return s + rest;
  }
}

class Shop {
  int seed;
  Format format;

  Shop open(int s) { seed = s; format = new Format(); return this; }

  int roll(int sides) {
    seed = seed * 214013 + 2531011;
    return (seed / 65536 + 32767) * sides / 65536;
  }

  String article(int k) {
    String name = null;
    if (k == 0) name = "hammer      ";
    else if (k == 1) name = "wood screws ";
    else if (k == 2) name = "paint, white";
    else if (k == 3) name = "sandpaper   ";
    else if (k == 4) name = "garden hose ";
    else name = "light bulb  ";
    return name;
  }

  int invoice(int number) {
    int lines = 0;
    int quantity = 0;
    int unit = 0;
    int net = 0;
    int tax = 0;
    Invoices.out.println("Invoice " + number + " for customer " + (1000 + this.roll(9000)));
    lines = 2 + this.roll(9);
    net = 0;
    while (0 < lines) {
      quantity = 1 + this.roll(24);
      unit = 45 + this.roll(9000);
      Invoices.out.println("  " + this.article(this.roll(6)) + format.right(quantity, 4)
          + " x" + format.price(unit) + format.price(quantity * unit));
      net = net + quantity * unit;
      lines = lines - 1;
    }
    tax = net * 81 / 1000;
    Invoices.out.println("  tax                        " + format.price(tax));
    Invoices.out.println("  total                      " + format.price(net + tax));
    Invoices.out.println("");
    return net + tax;
  }

  int printAll(int count) {
    int i = 0;
    int takings = 0;
    takings = 0;
    i = 1;
    while (!(count < i)) {
      takings = takings + this.invoice(i) / 100;
      i = i + 1;
    }
    return takings;
  }
}
