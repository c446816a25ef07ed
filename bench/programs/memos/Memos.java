// The Java twin of memos.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Memos {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    Memos.out.println(new Planner().solveMany(8, 600));
    out.flush();
  }
}

class Chain {
  int[] dims;
  int[] memo;
  int[] split;
  int n;

  Chain init(int[] d) {
    dims = d;
    n = d.length - 1;
    memo = new int[n * n];
    split = new int[n * n];
    return this;
  }

  int cost(int from, int to) {
    int k = 0;
    int c = 0;
    int best = 0;
    best = memo[from * n + to];
    if (best == 0 && from < to) {
      best = 2147483647;
      k = from;
      while (k < to) {
        c = this.cost(from, k) + this.cost(k + 1, to) + dims[from] * dims[k + 1] * dims[to + 1];
        if (c < best) { best = c; split[from * n + to] = k; }
        k = k + 1;
      }
      memo[from * n + to] = best;
    }
    return best;
  }

  int shape(int from, int to) {
    int k = 0;
    int code = 0;
    code = 1;
    if (from < to) {
      k = split[from * n + to];
      code = 3 * this.shape(from, k) + 5 * this.shape(k + 1, to) + k;
    }
    return code;
  }
}

class Planner {
  int solveMany(int times, int n) {
    int[] dims = null;
    Chain chain = null;
    int r = 0;
    int i = 0;
    int check = 0;
    r = 99;
    check = 0;
    while (0 < times) {
      dims = new int[n + 1];
      i = 0;
      while (i < dims.length) {
        r = r * 1664525 + 12347;
        dims[i] = 70 + r / 33554432;
        i = i + 1;
      }
      chain = new Chain().init(dims);
      Memos.out.println("multiplications: " + chain.cost(0, n - 1));
      check = check + chain.shape(0, n - 1);
      times = times - 1;
    }
    return check;
  }
}
