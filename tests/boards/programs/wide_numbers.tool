// Integers have 32 bits, even where C's `int` has 16.
program WideNumbers {
  println(new Sums().product(300, 300));         // expect: 90000
  println(new Sums().product(65536, 32768));     // expect: -2147483648
  println(new Sums().quotient(0 - 1000000, 7));  // expect: -142857
  // In 16 bits, this index would be 1.
  println(new Sums().element(65537));
}

class Sums {
  def product(a: Int, b: Int): Int = { return a * b; }

  def quotient(a: Int, b: Int): Int = { return a / b; }

  def element(index: Int): Int = {
    var numbers: Int[];
    numbers = new Int[2];
    return numbers[index];  // runtime error: index 65537 is outside an array of length 2
  }
}
