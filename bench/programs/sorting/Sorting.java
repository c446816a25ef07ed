// The Java twin of sorting.tool.
public class Sorting {
  public static void main(String[] args) {
    Random random = new Random();
    int[] items = new int[1000000];
    int sum = 0;
    for (int round = 0; round < 16; round++) {
      for (int i = 0; i < items.length; i++) items[i] = random.below(1000000);
      quicksort(items, 0, items.length - 1);
      for (int item : items) sum = sum * 31 + item;
    }
    System.out.println(sum);
  }

  static void quicksort(int[] items, int low, int high) {
    if (high - low < 16) {
      insertionSort(items, low, high);
      return;
    }
    int pivot = items[(low + high) / 2];
    int i = low;
    int j = high;
    while (i <= j) {
      while (items[i] < pivot) i++;
      while (pivot < items[j]) j--;
      if (i <= j) {
        int held = items[i];
        items[i++] = items[j];
        items[j--] = held;
      }
    }
    quicksort(items, low, j);
    quicksort(items, i, high);
  }

  static void insertionSort(int[] items, int low, int high) {
    for (int i = low + 1; i <= high; i++) {
      int held = items[i];
      int j = i;
      for (; low < j && held < items[j - 1]; j--) items[j] = items[j - 1];
      items[j] = held;
    }
  }
}
