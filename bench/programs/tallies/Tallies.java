// The Java twin of tallies.tool.
public class Tallies {
  static int summary(int[] marks) {
    int failed = 0, passed = 0, excelled = 0, sum = 0;
    for (int mark : marks) {
      if (mark < 30) failed++;
      else if (mark < 70) {
        passed++;
        sum += mark;
      } else excelled++;
    }
    return failed * 7 + passed * 3 + excelled + sum;
  }

  static int grades(int count, int rounds) {
    Random random = new Random();
    int[] marks = new int[count];
    while (count > 0) marks[--count] = random.below(100);
    int sum = 0;
    for (; rounds > 0; rounds--) {
      marks[rounds] = rounds;
      sum = sum * 31 + summary(marks);
    }
    return sum;
  }

  static int walk(int steps) {
    Random random = new Random();
    int x = 0, y = 0, visits = 0;
    for (; steps > 0; steps--) {
      int way = random.below(400) / 100;
      if (way == 0) x++;
      else if (way == 1) x--;
      else if (way == 2) y++;
      else y--;
      if (x == 0 && y == 0) visits++;
    }
    return (x * 31 + y) * 31 + visits;
  }

  public static void main(String[] args) {
    System.out.println(grades(500000, 150));
    System.out.println(walk(40000000));
  }
}
