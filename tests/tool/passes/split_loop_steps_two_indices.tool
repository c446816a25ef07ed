// c has: to->at\[k_offset \+ i\] = from->at\[back_offset - i\];
program P { do(new Copier().run(new Int[4], new Int[5])); }

class Copier {
  def copy(from: Int[], to: Int[], k: Int): Int = {
    var i: Int; var back: Int;
    i = 1; back = 3;
    while (i < 4) {
      to[k] = from[back];  // runtime error: index 5 is outside
      i = i + 1;
      k = k + 1;
      back = back - 1;
    }
    return k * 10 + back;
  }

  def run(from: Int[], to: Int[]): Int = {
    from[1] = 7; from[2] = 8; from[3] = 9;
    println(this.copy(from, to, 2) + " " + to[2] + to[3] + to[4]);  // expect: 50 987
    return this.copy(from, to, 3);
  }
}
