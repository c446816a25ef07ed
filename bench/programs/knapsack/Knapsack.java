// The Java twin of knapsack.tool.
public class Knapsack {
  static int bestLoad(int items, int capacity) {
    Random random = new Random();
    int[] best = new int[capacity + 1];
    for (int item = 0; item < items; item++) {
      int weight = 10 + random.below(900), value = 1 + random.below(1000);
      for (int room = capacity; room >= weight; room--) {
        if (best[room] < best[room - weight] + value) best[room] = best[room - weight] + value;
      }
    }
    return best[capacity];
  }

  static int distance(int size) {
    Random random = new Random();
    int[] one = new int[size], other = new int[size];
    int[] above = new int[size + 1], row = new int[size + 1];
    for (int i = 0; i < size; i++) {
      one[i] = random.below(4);
      other[i] = random.below(4);
      above[i + 1] = i + 1;
    }
    for (int i = 1; i <= size; i++) {
      row[0] = i;
      for (int j = 1; j <= size; j++) {
        int cost = one[i - 1] == other[j - 1] ? above[j - 1] : above[j - 1] + 1;
        if (above[j] + 1 < cost) cost = above[j] + 1;
        if (row[j - 1] + 1 < cost) cost = row[j - 1] + 1;
        row[j] = cost;
      }
      int[] spare = above;
      above = row;
      row = spare;
    }
    return above[size];
  }

  public static void main(String[] args) {
    System.out.println(bestLoad(5000, 100000));
    System.out.println(distance(14000));
  }
}
