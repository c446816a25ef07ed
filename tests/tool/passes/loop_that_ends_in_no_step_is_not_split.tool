// The last statement sets a local that nothing reads, and is no counter's step.
// c lacks: rt_covers
program P {
  println(new Cells().raise(new Int[3], 1, 2));  // expect: 5
}

class Cells {
  def raise(a: Int[], i: Int, step: Int): Int = {
    var unused: Int;
    var goesOn: Bool;
    goesOn = true;
    while (goesOn) {
      goesOn = a[i] < 2;
      a[i] = a[i] + step;
      unused = step;
    }
    return a[i] + 1;
  }
}
