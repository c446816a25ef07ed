// c has: self->small =[^;]*rt_choose
// c has: sum =[^;]*rt_choose
program P { do(new Counter().run(100)); }

class Counter {
  var small: Int;

  def run(n: Int): Int = {
    var a: Int[]; var i: Int; var sum: Int;
    a = new Int[n];
    i = 0;
    while (i < n) { a[i] = i; i = i + 1; }
    i = 0;
    while (i < n) { if (a[i] < 30) small = small + 1; i = i + 1; }
    println(small);  // expect: 30
    i = 0; sum = 0;
    while (i < n) { if (a[i] < 10) sum = sum + a[i] + 2; i = i + 1; }
    println(sum);  // expect: 65
    return 0;
  }
}
