// c has: i <= n
// c has: a->at\[0\] >= n|rt_element\(a, 0, [^;]*\) >= n
// c has: n < 3 \|\| n == 4
program P { do(new Tests().run(4, new Int[1])); }

class Tests {
  var calls: Int;
  def next(): Int = { calls = calls + 1; return calls; }

  def run(n: Int, a: Int[]): Int = {
    var i: Int; var sum: Int;
    i = 1; sum = 0;
    while (i < n || n == i) { sum = sum + i; i = i + 1; }
    println(sum);  // expect: 10
    println(a[0] == n || n < a[0]);  // expect: false
    println(a[0] == n || a[0] < n);  // expect: true
    println(n < 3 || n == 4);  // expect: true
    println(this.next() < 1 || this.next() == 1);  // expect: false
    println(a[1] == a[2] || a[2] < a[1]);  // runtime error: index 1
    return 0;
  }
}
