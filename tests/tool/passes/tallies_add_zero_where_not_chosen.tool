// c has: low = [^;]*rt_choose\(is_taken, 1, 0\)
// c has: sum = [^;]*rt_choose\(is_taken_2, marks->at\[i\], 0\)
// c has: if \(marks->at\[i\] < 30\) \{
program P { do(new Marks().run()); }

class Marks {
  def grade(marks: Int[]): String = {
    var low: Int; var high: Int; var sum: Int; var i: Int;
    low = 0; high = 0; sum = 0; i = 0;
    while (i < marks.length) {
      if (marks[i] < 30) low = low + 1;
      else if (marks[i] < 70) sum = sum + marks[i];
      else { high = high + 1; low = low - 10; }
      i = i + 1;
    }
    return low + " " + sum + " " + high;
  }

  // The bonus may not exist, so this keeps its branches.
  def reward(marks: Int[], bonus: Int[]): String = {
    var low: Int; var sum: Int; var i: Int;
    low = 0; sum = 0; i = 0;
    while (i < marks.length) {
      if (marks[i] < 30) low = low + 1;
      else sum = sum + bonus[marks[i] / 10];  // runtime error: index 9 is outside
      i = i + 1;
    }
    return low + " " + sum;
  }

  def run(): String = {
    var marks: Int[];
    marks = new Int[5];
    marks[0] = 29; marks[1] = 30; marks[2] = 69; marks[3] = 95; marks[4] = 0 - 400;
    println(this.grade(marks));                // expect: -8 99 1
    println(this.reward(marks, new Int[10]));  // expect: 2 0
    return this.reward(marks, new Int[9]);
  }
}
