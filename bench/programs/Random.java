// The random numbers of the Java twins: the same sequence as in the other languages.
final class Random {
  private int seed;

  int below(int bound) {
    seed = seed * 1664525 + 1013904223;
    return Math.abs(seed / 256) % bound;
  }
}
