// The Java twin of searching.tool.
public class Searching {
  static class Table {
    final int[] items, spare;

    Table(int size) {
      items = new int[size];
      spare = new int[size];
    }

    void sort(int low, int high) {
      if (high - low <= 1) return;
      sort(low, (low + high) / 2);
      sort((low + high) / 2, high);
      merge(low, (low + high) / 2, high);
    }

    void merge(int low, int middle, int high) {
      int i = low, j = middle, k = low;
      while (i < middle && j < high) spare[k++] = items[j] < items[i] ? items[j++] : items[i++];
      while (i < middle) spare[k++] = items[i++];
      for (; low < k; low++) items[low] = spare[low];
    }

    int rank(int value) {
      int low = 0, high = items.length;
      while (low < high) {
        int middle = (low + high) / 2;
        if (items[middle] < value) low = middle + 1;
        else high = middle;
      }
      return low;
    }

    int run(int rounds) {
      Random random = new Random();
      int sum = 0;
      for (; rounds > 0; rounds--) {
        for (int i = 0; i < items.length; i++) items[i] = random.below(1000000);
        sort(0, items.length);
        for (int i = 0; i < items.length; i++) sum = sum * 31 + rank(random.below(1000000));
      }
      return sum;
    }
  }

  static int replaceFirst(int[] times, int time) {
    int place = 0;
    while (2 * place + 1 < times.length) {
      int child = 2 * place + 1;
      if (child + 1 < times.length && times[child + 1] < times[child]) child++;
      if (times[child] >= time) break;
      times[place] = times[child];
      place = child;
    }
    times[place] = time;
    return times[0];
  }

  public static void main(String[] args) {
    System.out.println(new Table(200000).run(20));
    int[] times = new int[100000];
    Random random = new Random();
    int sum = 0;
    for (int events = 4000000; events > 0; events--)
      sum = sum * 31 + replaceFirst(times, times[0] + random.below(1000000));
    System.out.println(sum);
  }
}
