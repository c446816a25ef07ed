// The Java twin of fields.tool.
public class Fields {
  static final class Knapsack {
    int[] best;
    int[] next;

    Knapsack(int capacity) {
      best = new int[capacity + 1];
      next = new int[capacity + 1];
    }

    int offer(int weight, int value) {
      for (int room = 0; room < weight; room++) next[room] = best[room];
      for (int room = weight; room < best.length; room++) {
        next[room] = Math.max(best[room], best[room - weight] + value);
      }
      int[] old = best;
      best = next;
      next = old;
      return best[best.length - 1];
    }

    int fill(Random random, int items) {
      int sum = 0;
      for (; items > 0; items--) sum = sum * 31 + offer(1 + random.below(500), random.below(1000));
      return sum;
    }
  }

  static final class Counter {
    final int[] keys;
    final int[] counts;

    Counter(int slots) {
      keys = new int[slots];
      counts = new int[slots];
    }

    int count(int key) {
      int slot = key % keys.length;
      while (counts[slot] > 0 && keys[slot] != key) {
        if (++slot == keys.length) slot = 0;
      }
      keys[slot] = key;
      return ++counts[slot];
    }

    int fill(Random random, int keysToCount) {
      int sum = 0;
      for (; keysToCount > 0; keysToCount--) {
        int root = random.below(20000);
        sum = sum * 31 + count(root * root + root / 3);
      }
      return sum;
    }
  }

  public static void main(String[] args) {
    System.out.println(new Knapsack(20000).fill(new Random(), 40000));
    System.out.println(new Counter(65536).fill(new Random(), 50000000));
  }
}
