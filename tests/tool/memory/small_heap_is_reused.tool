// flags: --heap=64K --gc=builtin
// collect every: 1000
program P { println(new A().run()); }  // expect: 199990000
class A {
  var kept: Int[];
  def run(): Int = {
    var i: Int;
    var sum: Int;
    i = 0;
    sum = 0;
    while (i < 20000) {
      kept = new Int[1 + i / 10];
      sum = sum + kept[i / 10] + i;
      kept[i / 10] = 7;
      i = i + 1;
    }
    return sum;
  }
}
