// c has: int32_t quotient = parts != 0 \? rt_div\(whole, parts\) : 0;
program P {
  println(new A().share(new A().marks(), 100, 7));  // expect: 28
  println(new A().share(new Int[4], 100, 0));  // expect: 0
  println(new A().share(new A().marks(), 100, 0));
}

class A {
  def marks(): Int[] = { var a: Int[]; a = new Int[4]; a[1] = 1; a[3] = 1; return a; }

  def share(marks: Int[], whole: Int, parts: Int): Int = {
    var i: Int; var sum: Int;
    i = 0; sum = 0;
    while (i < 4) {
      if (marks[i] == 1) sum = sum + whole / parts;  // runtime error: division by zero
      i = i + 1;
    }
    return sum;
  }
}
