// C may find the place on the left first, so the check cannot be a part of the right.
// c has: rt_check_index\(counts, k, .*\);\s*counts->at\[k\] =
program Tally {
  println(new Counter().bump(new Int[3], 2));  // expect: 1
  println(new Counter().bump(new Int[3], 3));
}

class Counter {
  def bump(counts: Int[], k: Int): Int = {
    counts[k] = counts[k] + 1;  // runtime error: index 3 is outside an array of length 3
    return counts[k];
  }
}
