// c has: "-2147483648\\n"
// c has: n % 10
program P {
  println(2147483647 + 1);      // expect: -2147483648
  println(new A().f(0 - 37));   // expect: -7
}
class A { def f(n: Int): Int = { return n - n / 10 * 10; } }
