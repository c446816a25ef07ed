// The Java twin of simple.tool, statement for statement.
public class Simple {
  public static void main(String[] arguments) {
    System.out.println(new Lesson().bubbleSort(new Lesson().numbers(20000)));
    System.out.println(new Lesson().selectionSort(new Lesson().numbers(30000)));
    System.out.println(new Lesson().insertionSort(new Lesson().numbers(40000)));
    System.out.println(new Lesson().repeats(new Lesson().numbers(30000)));
  }
}

class Lesson {
  int[] numbers(int size) {
    Random random;
    int[] items;
    int i;
    random = new Random();
    items = new int[size];
    i = 0;
    while (i < size) {
      items[i] = random.below(100000);
      i = i + 1;
    }
    return items;
  }

  int bubbleSort(int[] items) {
    int end;
    int i;
    int held;
    int swaps;
    swaps = 0;
    end = items.length - 1;
    while (0 < end) {
      i = 0;
      while (i < end) {
        if (items[i + 1] < items[i]) {
          held = items[i];
          items[i] = items[i + 1];
          items[i + 1] = held;
          swaps = swaps + 1;
        }
        i = i + 1;
      }
      end = end - 1;
    }
    return swaps + items[items.length / 2];
  }

  int selectionSort(int[] items) {
    int i;
    int j;
    int least;
    int held;
    i = 0;
    while (i < items.length) {
      least = i;
      j = i + 1;
      while (j < items.length) {
        if (items[j] < items[least]) least = j;
        j = j + 1;
      }
      held = items[i];
      items[i] = items[least];
      items[least] = held;
      i = i + 1;
    }
    return items[items.length / 2];
  }

  int insertionSort(int[] items) {
    int i;
    int j;
    int held;
    i = 1;
    while (i < items.length) {
      held = items[i];
      j = i - 1;
      while (0 - 1 < j && held < items[j]) {
        items[j + 1] = items[j];
        j = j - 1;
      }
      items[j + 1] = held;
      i = i + 1;
    }
    return items[items.length / 2];
  }

  int find(int[] items, int value) {
    int i;
    i = 0;
    while (i < items.length && !(items[i] == value)) i = i + 1;
    return i;
  }

  int repeats(int[] items) {
    int i;
    int count;
    count = 0;
    i = 0;
    while (i < items.length) {
      if (this.find(items, items[i]) < i) count = count + 1;
      i = i + 1;
    }
    return count;
  }
}
