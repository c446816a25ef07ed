// The rows may be one array, and the loop may have no rounds. The index stands in a local.
// c has: int32_t previous = j < end \? row->at\[j - 1\] : 0;
// c has: \(uint32_t\)previous \+ above->at\[j - 1\]\);\s+previous = row->at\[j\];
program P { do(new Table().run(new Int[4], new Int[4])); }

class Table {
  def fill(row: Int[], above: Int[], j: Int, end: Int): Int = {
    var left: Int;
    while (j < end) {
      left = j - 1;
      row[j] = row[left] + above[left];
      j = j + 1;
    }
    return row[3];
  }

  def run(a: Int[], b: Int[]): Int = {
    a[0] = 1; b[0] = 10; b[1] = 20; b[2] = 30;
    println(this.fill(a, b, 1, 4));  // expect: 61
    println(this.fill(a, a, 1, 4));  // expect: 8
    println(this.fill(a, b, 1000000, 4));  // expect: 8
    return 0;
  }
}
