// The Java twin of probing.tool.
public class Probing {
  static class Table {
    int[] keys, values;
    int capacity;

    Table(int c) {
      capacity = c;
      keys = new int[c];
      values = new int[c];
    }

    int slot(int key) {
      int i = key * 1021 % capacity;
      while (!(keys[i] == 0 || keys[i] == key)) i = (i + 1) % capacity;
      return i;
    }

    int put(int key, int value) {
      int i = slot(key);
      keys[i] = key;
      values[i] = value;
      return i;
    }

    int get(int key) { return values[slot(key)]; }
  }

  public static void main(String[] args) {
    Random random = new Random();
    int sum = 0;
    for (int rounds = 150; rounds > 0; rounds--) {
      Table table = new Table(65537);
      for (int i = 0; i < 45000; i++) sum += table.put(1 + random.below(1000000), i);
      for (int i = 45000; i < 200000; i++) sum += table.get(1 + random.below(1000000));
    }
    System.out.println(sum);
  }
}
