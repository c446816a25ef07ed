// With no branch, each round would wait for the load that the one before it chose.
// c has: least = j;
// c lacks: rt_choose\(items
program P { println(new Sorter().least(new Int[5])); }  // expect: 3

class Sorter {
  def least(items: Int[]): Int = {
    var j: Int; var least: Int;
    items[3] = 0 - 2; items[4] = 0 - 2;
    least = 0; j = 1;
    while (j < items.length) {
      if (items[j] < items[least]) least = j;
      j = j + 1;
    }
    return least;
  }
}
