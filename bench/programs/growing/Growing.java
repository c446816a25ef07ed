// The Java twin of growing.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Growing {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    out.println(new Orchard().run(17, 500));
    out.flush();
  }
}

class Twig {
  int weight;
  boolean isFork;
  Twig left;
  Twig right;

  Twig init(int w) { weight = w; return this; }

  Twig grow(int levels) {
    if (0 < levels) {
      if (!isFork) {
        left = new Twig().init(weight * 3 + 1);
        right = new Twig().init(weight * 5 + 2);
        isFork = true;
      }
      left.grow(levels - 1);
      right.grow(levels - 1);
    }
    return this;
  }

  int total() {
    int sum = 0;
    sum = weight;
    if (isFork) sum = sum + left.total() - right.total();
    return sum;
  }
}

class Orchard {
  int run(int levels, int seasons) {
    Twig oldest = null;
    int sum = 0;
    oldest = new Twig().init(1).grow(levels);
    sum = 0;
    while (0 < seasons) {
      sum = sum * 31 + new Twig().init(seasons).grow(levels - 5).grow(levels - 1).total();
      seasons = seasons - 1;
    }
    return sum + oldest.total();
  }
}
