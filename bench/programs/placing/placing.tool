// Counts the ways to place n queens, by backtracking over columns and diagonals, three times over.
program Placing {
  do(new Board().upTo(13));
  do(new Board().upTo(13));
  do(new Board().upTo(13));
}

class Board {
  var n: Int;
  var column: Int[];
  var rising: Int[];
  var falling: Int[];
  var tried: Int;

  def free(row: Int, col: Int): Bool = {
    return column[col] == 0 && rising[row + col] == 0 && falling[row - col + n - 1] == 0;
  }

  def mark(row: Int, col: Int, flag: Int): Int = {
    column[col] = flag;
    rising[row + col] = flag;
    falling[row - col + n - 1] = flag;
    return flag;
  }

  def place(row: Int): Int = {
    var col: Int;
    var ways: Int;
    ways = 0;
    if (row == n) ways = 1;
    else {
      col = 0;
      while (col < n) {
        if (this.free(row, col)) {
          tried = tried + 1;
          do(this.mark(row, col, 1));
          ways = ways + this.place(row + 1);
          do(this.mark(row, col, 0));
        }
        col = col + 1;
      }
    }
    return ways;
  }

  def upTo(largest: Int): Int = {
    n = 4;
    while (n < largest + 1) {
      column = new Int[n];
      rising = new Int[2 * n - 1];
      falling = new Int[2 * n - 1];
      println(n + " queens: " + this.place(0));
      n = n + 1;
    }
    println("queens put down " + tried);
    return tried;
  }
}
