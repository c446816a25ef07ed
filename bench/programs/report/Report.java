// The Java twin of report.tool.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Report {
  static String money(int cents) {
    int rest = cents % 100;
    return rest < 10 ? cents / 100 + ".0" + rest : cents / 100 + "." + rest;
  }

  static String region(int code) {
    return code == 0 ? "north" : code == 1 ? "south-east" : "islands";
  }

  public static void main(String[] args) {
    PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out), 65536));
    Random random = new Random();
    int total = 0;
    for (int row = 0; row < 3000000; row++) {
      int count = 1 + random.below(500), price = random.below(100000);
      total += count * price;
      String line = "order " + row + " (" + region(random.below(3)) + "): ";
      line = line + count + " at " + money(price);
      out.println(line + " = " + money(count * price) + ", running " + total);
    }
    out.println(total);
    out.flush();
  }
}
