// `marks` gets only small constants, through a parameter too. `counts` gets a sum, and so `copy`,
// which is filled from it, is wide as well. `other` is the same array as `large` on one path.
program Flags {
  println(new Marker().run(4)); // expect: -1 127 300 128
}
// c has: rt_int8_array \*marks;
// c has: rt_int_array \*counts
// c has: rt_int_array \*copy
// c has: rt_int_array \*other
class Marker {
  var marks: Int[];
  def mark(place: Int, value: Int): Int = { marks[place] = value; return 0; }
  def run(size: Int): String = {
    var counts: Int[];
    var copy: Int[];
    var large: Int[];
    var other: Int[];
    var i: Int;
    marks = new Int[size];
    counts = new Int[size];
    copy = new Int[size];
    large = new Int[size];
    if (size < 9) other = large;
    else other = new Int[size];
    i = 0;
    while (i < size) {
      marks[i] = 0 - 1;
      counts[i] = i * 100;
      copy[i] = counts[i];
      other[i] = 1;
      i = i + 1;
    }
    do(this.mark(1, 127));
    large[0] = 128;
    return marks[0] + " " + marks[1] + " " + copy[3] + " " + other[0];
  }
}
