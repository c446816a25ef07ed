// Counting up, a round may read what the last one stored. Counting down, it cannot.
// c has: if \(any->at\[i\] <
// c lacks: any->at\[i\] =\s*rt_max|next_look
// c has: once->at\[i\] =\s*rt_max
program P { do(new Packer().pack(new Int[101], new Int[101])); }

class Packer {
  def pack(any: Int[], once: Int[]): Int = {
    var weight: Int; var i: Int;
    weight = 3;
    while (weight < 8) {
      i = weight;
      while (i < any.length) {
        if (any[i] < any[i - weight] + weight + 1) any[i] = any[i - weight] + weight + 1;
        i = i + 1;
      }
      i = once.length - 1;
      while (weight < i + 1) {
        if (once[i] < once[i - weight] + weight + 1) once[i] = once[i - weight] + weight + 1;
        i = i - 1;
      }
      weight = weight + 1;
    }
    println(any[100]);   // expect: 133
    println(once[100]);  // expect: 30
    return 0;
  }
}
