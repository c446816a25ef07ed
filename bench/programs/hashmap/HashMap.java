// The Java twin of hashmap.tool.
public class HashMap {
  static class Entry {
    int key, value;
    Entry next;
    boolean isEnd;

    Entry find(int k) { return isEnd || key == k ? this : next.find(k); }
  }

  static class Table {
    Table low, high;
    Entry bucket;

    Table(int depth, Entry end) {
      bucket = end;
      if (depth > 0) {
        low = new Table(depth - 1, end);
        high = new Table(depth - 1, end);
      }
    }

    int add(int key) {
      Entry entry = bucket.find(key);
      if (entry.isEnd) {
        entry = new Entry();
        entry.key = key;
        entry.next = bucket;
        bucket = entry;
      }
      return ++entry.value;
    }
  }

  public static void main(String[] args) {
    Random random = new Random();
    Entry end = new Entry();
    end.isEnd = true;
    Table root = new Table(16, end);
    int sum = 0;
    for (int keys = 0; keys < 5000000; keys++) {
      int key = random.below(400000), hash = key * 1021 / 8;
      Table table = root;
      for (int depth = 0; depth < 16; depth++, hash /= 2) {
        table = hash % 2 == 0 ? table.low : table.high;
      }
      sum = sum * 31 + table.add(key);
    }
    System.out.println(sum);
  }
}
