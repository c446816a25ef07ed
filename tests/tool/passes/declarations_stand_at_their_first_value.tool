// c has: for \(int32_t i = 0; i < n; i\+\+\) \{\n    int32_t square = \(int32_t\)\(\(uint32_t\)i \* i\);
// c has: for \(int32_t i = n; 0 < i; i--\)
// c has: int32_t sign;\n  if
// c lacks: i_2|unused
program P { println(new A().run(4)); } // expect: -24
class A {
  def run(n: Int): Int = {
    var i: Int;
    var square: Int;
    var sum: Int;
    var sign: Int;
    var unused: Int; // warning: never used
    i = 0;
    sum = 0;
    while (i < n) { square = i * i; sum = sum + square; i = i + 1; }
    i = n;
    while (0 < i) { sum = sum + i; i = i - 1; }
    if (sum < 10) sign = 1; else sign = 0 - 1;
    return sum * sign;
  }
}
