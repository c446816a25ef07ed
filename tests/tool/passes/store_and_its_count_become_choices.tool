// c has: count = [^;]*rt_choose\(is_taken, 1, 0\)
program P { do(new Marks().run()); }

class Marks {
  def mark(values: Int[], marks: Int[], least: Int): Int = {
    var count: Int;
    var i: Int;
    count = 0;
    i = 0;
    while (i < values.length) {
      if (least < values[i]) {
        marks[i] = 9;  // runtime error: index 2 is outside
        count = count + 1;
      }
      i = i + 1;
    }
    return count;
  }

  def run(): Int = {
    var values: Int[];
    var marks: Int[];
    values = new Int[3];
    marks = new Int[3];
    values[0] = 5; values[1] = 1; values[2] = 4;
    println(this.mark(values, marks, 3) + ": " + marks[0] + marks[1] + marks[2]);  // expect: 2: 909
    println(this.mark(values, new Int[1], 4));                                     // expect: 1
    return this.mark(values, new Int[2], 3);
  }
}
