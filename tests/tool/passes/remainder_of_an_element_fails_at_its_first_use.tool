// c has: rt_mod\(a->at\[i\], \w+\)
// Each of these changes what the next statement would need.
// c has: q = \(int32_t\)\(q - \(uint32_t\)q \* m\)
program P { do(new Rest().run()); }

class Rest {
  def of(a: Int[], i: Int): Int = {
    return a[i]  // runtime error: index 3 is outside an array of length 3
        - a[i] / a.length * a.length;
  }

  def overwritten(q: Int, m: Int): Int = { q = q / m; q = q - q * m; return q; }

  def run(): Int = {
    var a: Int[];
    a = new Int[3]; a[1] = 0 - 17;
    println(this.of(a, 1));  // expect: -2
    println(this.overwritten(17, 5));  // expect: -12
    return this.of(a, 3);
  }
}
