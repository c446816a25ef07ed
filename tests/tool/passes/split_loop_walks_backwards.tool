// c has: b->at\[n - i\]\);\s+\}\s+\} else
program P {
  println(new Product().term(new Int[3], new Int[3], 2));  // expect: 23
  println(new Product().term(new Int[4], new Int[3], 3));
}

class Product {
  def term(a: Int[], b: Int[], n: Int): Int = {
    var i: Int; var sum: Int;
    a[0] = 1; a[2] = 4; b[0] = 5; b[2] = 3;
    sum = 0; i = 0;
    while (i < a.length) {
      sum = sum + a[i] * b[n - i];  // runtime error: index 3 is outside
      i = i + 1;
    }
    return sum;
  }
}
