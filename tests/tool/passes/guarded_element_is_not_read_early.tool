// Only the copy of the loop that a test has covered may read `b[i]` in every round.
// c has: i < turn[^}]*rt_choose[^}]*\}[^}]*\} *\n *\} else \{[^}]*rt_element_within\(b,
program P { println(new A().run(new Int[3], new Int[1])); } // expect: 2
class A {
  def run(a: Int[], b: Int[]): Int = {
    var i: Int;
    var sum: Int;
    do(b.length);
    i = 0; sum = 0;
    while (i < a.length) {
      if (a[i] == 0 && i < b.length) sum = sum + b[i]; else sum = sum + 1;
      i = i + 1;
    }
    return sum;
  }
}
