// A loop repeats `dot`. Nothing repeats `norm`, and `add` would gain little. Inlining `twice`
// would copy the copies of `dot` that are in it.
// c has: RT_INLINED int32_t Vectors_dot\(
// c has: RT_VECTORS int32_t Vectors_run\(
// c lacks: (RT_INLINED|RT_VECTORS) int32_t Vectors_(norm|add|twice)\(
program P { println(new Vectors().run(new Int[1000], new Int[1000])); }  // expect: 1330

class Vectors {
  def dot(a: Int[], b: Int[]): Int = {
    var i: Int; var sum: Int;
    i = 0; sum = 0;
    while (i < a.length) { sum = sum + a[i] * b[i]; i = i + 1; }
    return sum;
  }

  def norm(a: Int[]): Int = {
    var i: Int; var sum: Int;
    i = 0; sum = 0;
    while (i < a.length) { sum = sum + a[i] * a[i]; i = i + 1; }
    return sum;
  }

  def add(a: Int[], b: Int[]): Int = {
    var i: Int;
    i = 0;
    while (i < a.length) { b[i] = b[i] + a[i]; i = i + 1; }
    return i;
  }

  def twice(a: Int[]): Int = {
    var i: Int; var sum: Int;
    i = 0; sum = 0;
    while (i < a.length) { sum = sum + a[i] * a[i]; i = i + 1; }
    return sum - this.dot(a, a);
  }

  def run(a: Int[], b: Int[]): Int = {
    var round: Int; var sum: Int;
    round = 0; sum = 0;
    a[999] = 2;
    while (round < 25) {
      do(this.add(a, b));
      sum = sum + this.dot(a, b) + this.twice(a);
      round = round + 1;
    }
    return sum + this.norm(a) + 26;
  }
}
