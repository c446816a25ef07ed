// The Java twin of editing.tool, statement for statement.
public class Editing {
  public static void main(String[] arguments) {
    System.out.println(new Aligner().run(40, 2000));
  }
}

class Aligner {
  int[] word(Random random, int size) {
    int[] letters;
    int i;
    letters = new int[size];
    i = 0;
    while (i < size) {
      letters[i] = random.below(4);
      i = i + 1;
    }
    return letters;
  }

  int min(int a, int b) {
    int least;
    if (a < b) least = a;
    else least = b;
    return least;
  }

  int distance(int[] a, int[] b) {
    int[] above;
    int[] row;
    int[] spare;
    int i;
    int j;
    int cost;
    above = new int[b.length + 1];
    row = new int[b.length + 1];
    j = 0;
    while (j < b.length + 1) {
      above[j] = j;
      j = j + 1;
    }
    i = 1;
    while (i < a.length + 1) {
      row[0] = i;
      j = 1;
      while (j < b.length + 1) {
        if (a[i - 1] == b[j - 1]) cost = 0;
        else cost = 1;
        row[j] = this.min(this.min(above[j] + 1, row[j - 1] + 1), above[j - 1] + cost);
        j = j + 1;
      }
      spare = above;
      above = row;
      row = spare;
      i = i + 1;
    }
    return above[b.length];
  }

  int common(int[] a, int[] b) {
    int[] table;
    int width;
    int i;
    int j;
    width = b.length + 1;
    table = new int[(a.length + 1) * width];
    i = 1;
    while (i < a.length + 1) {
      j = 1;
      while (j < width) {
        if (a[i - 1] == b[j - 1]) table[i * width + j] = table[(i - 1) * width + j - 1] + 1;
        else if (table[(i - 1) * width + j] < table[i * width + j - 1])
          table[i * width + j] = table[i * width + j - 1];
        else table[i * width + j] = table[(i - 1) * width + j];
        j = j + 1;
      }
      i = i + 1;
    }
    return table[table.length - 1];
  }

  int run(int rounds, int size) {
    Random random;
    int[] a;
    int[] b;
    int sum;
    random = new Random();
    sum = 0;
    while (0 < rounds) {
      a = this.word(random, size);
      b = this.word(random, size);
      sum = sum * 31 + this.distance(a, b) + this.common(a, b);
      rounds = rounds - 1;
    }
    return sum;
  }
}
