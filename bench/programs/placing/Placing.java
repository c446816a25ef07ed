// The Java twin of placing.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Placing {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    new Board().upTo(13);
    new Board().upTo(13);
    new Board().upTo(13);
    out.flush();
  }
}

class Board {
  int n;
  int[] column;
  int[] rising;
  int[] falling;
  int tried;

  boolean free(int row, int col) {
    return column[col] == 0 && rising[row + col] == 0 && falling[row - col + n - 1] == 0;
  }

  int mark(int row, int col, int flag) {
    column[col] = flag;
    rising[row + col] = flag;
    falling[row - col + n - 1] = flag;
    return flag;
  }

  int place(int row) {
    int col = 0;
    int ways = 0;
    ways = 0;
    if (row == n) ways = 1;
    else {
      col = 0;
      while (col < n) {
        if (this.free(row, col)) {
          tried = tried + 1;
          this.mark(row, col, 1);
          ways = ways + this.place(row + 1);
          this.mark(row, col, 0);
        }
        col = col + 1;
      }
    }
    return ways;
  }

  int upTo(int largest) {
    n = 4;
    while (n < largest + 1) {
      column = new int[n];
      rising = new int[2 * n - 1];
      falling = new int[2 * n - 1];
      Placing.out.println(n + " queens: " + this.place(0));
      n = n + 1;
    }
    Placing.out.println("queens put down " + tried);
    return tried;
  }
}
