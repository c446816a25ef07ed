// Counts and sums that the data chooses among: marks in three grades, and a random walk.
program Tallies {
  println(new Survey().grades(500000, 150));
  println(new Survey().walk(40000000));
}

class Survey {
  def summary(marks: Int[]): Int = {
    var failed: Int;
    var passed: Int;
    var excelled: Int;
    var sum: Int;
    var i: Int;
    failed = 0;
    passed = 0;
    excelled = 0;
    sum = 0;
    i = 0;
    while (i < marks.length) {
      if (marks[i] < 30) failed = failed + 1;
      else if (marks[i] < 70) {
        passed = passed + 1;
        sum = sum + marks[i];
      } else excelled = excelled + 1;
      i = i + 1;
    }
    return failed * 7 + passed * 3 + excelled + sum;
  }

  def grades(count: Int, rounds: Int): Int = {
    var random: Random;
    var marks: Int[];
    var sum: Int;
    random = new Random();
    marks = new Int[count];
    while (0 < count) {
      count = count - 1;
      marks[count] = random.below(100);
    }
    sum = 0;
    while (0 < rounds) {
      marks[rounds] = rounds;
      sum = sum * 31 + this.summary(marks);
      rounds = rounds - 1;
    }
    return sum;
  }

  def walk(steps: Int): Int = {
    var random: Random;
    var way: Int;
    var x: Int;
    var y: Int;
    var visits: Int;
    random = new Random();
    x = 0;
    y = 0;
    visits = 0;
    while (0 < steps) {
      way = random.below(400) / 100;
      if (way == 0) x = x + 1;
      else if (way == 1) x = x - 1;
      else if (way == 2) y = y + 1;
      else y = y - 1;
      if (x == 0 && y == 0) visits = visits + 1;
      steps = steps - 1;
    }
    return (x * 31 + y) * 31 + visits;
  }
}

class Random {
  var seed: Int;

  def below(bound: Int): Int = {
    var value: Int;
    seed = seed * 1664525 + 1013904223;
    value = seed / 256;
    if (value < 0) value = 0 - value;
    return value - value / bound * bound;
  }
}
