// c has: = rt_max\(up, left\);
// c has: = rt_choose\(is_taken, 2, 3\);
// The test for equality is better guessed.
// c lacks: rt_choose\(is_taken\w*, 1,
program P { do(new Common().run()); }

class Common {
  def ways(a: Int[], b: Int[]): String = {
    var w: Int; var i: Int; var j: Int; var up: Int; var left: Int;
    var d: Int[]; var way: Int[]; var text: String;
    w = b.length + 1; d = new Int[(a.length + 1) * w]; way = new Int[d.length]; text = ""; i = 1;
    while (i < a.length + 1) {
      j = 1;
      while (j < w) {
        up = d[(i - 1) * w + j]; left = d[i * w + j - 1];
        if (a[i - 1] == b[j - 1]) { d[i * w + j] = d[(i - 1) * w + j - 1] + 1; way[i * w + j] = 1; }
        else if (up < left) { d[i * w + j] = left; way[i * w + j] = 2; }
        else { d[i * w + j] = up; way[i * w + j] = 3; }
        j = j + 1;
      }
      text = text + way[i * w + 1] + way[i * w + 2] + way[i * w + 3] + " ";
      i = i + 1;
    }
    return text + d[d.length - 1];
  }

  def run(): Int = {
    var a: Int[]; var b: Int[];
    a = new Int[2]; a[0] = 5; a[1] = 7; b = new Int[3]; b[0] = 5; b[2] = 7;
    println(this.ways(a, b));  // expect: 122 331 2
    return 0;
  }
}
