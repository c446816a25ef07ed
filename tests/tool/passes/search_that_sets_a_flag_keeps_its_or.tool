// The loop ends at the first part that holds, so working out both would only cost time.
// c has: == c \|\|\s
program P {
  println(new Board().isSafe(new Int[4], 2, 1));  // expect: true
  println(new Board().isSafe(new Int[4], 3, 0));  // expect: false
  println(new Board().isSafe(new Int[4], 3, 2));  // expect: false
}

class Board {
  def isSafe(col: Int[], row: Int, c: Int): Bool = {
    var i: Int;
    var safe: Bool;
    i = 0;
    safe = true;
    while (safe && i < row) {
      if (col[i] == c || col[i] + 4 == c + i + 1) safe = false;
      i = i + 1;
    }
    return safe;
  }
}
