// C may work out the second argument first, so that must wrap.
// c has: \(uint32_t\)n - 1
program P { println(new Sizes().run(0 - 2147483647 - 1)); }

class Sizes {
  def sum(a: Int[], n: Int): Int = { return a.length + n; }
  def run(n: Int): Int = { return this.sum(new Int[n], n - 1); }  // runtime error: negative
}
