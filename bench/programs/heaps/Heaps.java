// The Java twin of heaps.tool, statement for statement.
public class Heaps {
  public static void main(String[] arguments) {
    System.out.println(new Scheduler().run(20000, 2000000));
    System.out.println(new Scheduler().sort(10, 300000));
  }
}

class Heap {
  boolean isEmpty() { return true; }
  int rank() { return 0; }
  int least() { return 0; }
  Heap rest() { return this; }
  Heap merge(Heap other) { return other; }
}

class Fork extends Heap {
  int value;
  int depth;
  Heap left;
  Heap right;

  Heap init(int v, Heap a, Heap b) {
    value = v;
    if (a.rank() < b.rank()) {
      left = b;
      right = a;
    } else {
      left = a;
      right = b;
    }
    depth = right.rank() + 1;
    return this;
  }
  boolean isEmpty() { return false; }
  int rank() { return depth; }
  int least() { return value; }
  Heap rest() { return left.merge(right); }

  Heap merge(Heap other) {
    Heap result;
    if (other.isEmpty()) result = this;
    else if (other.least() < value) result = other.merge(this);
    else result = new Fork().init(value, left, right.merge(other));
    return result;
  }
}

class Scheduler {
  int run(int size, int steps) {
    Random random;
    Heap empty;
    Heap heap;
    int sum;
    random = new Random();
    empty = new Heap();
    heap = empty;
    while (0 < size) {
      heap = heap.merge(new Fork().init(random.below(10000), empty, empty));
      size = size - 1;
    }
    sum = 0;
    while (0 < steps) {
      sum = sum * 31 + heap.least();
      heap = heap.rest().merge(new Fork().init(heap.least() + random.below(10000), empty, empty));
      steps = steps - 1;
    }
    return sum;
  }

  int swap(int[] a, int i, int j) {
    int held;
    held = a[i];
    a[i] = a[j];
    a[j] = held;
    return 0;
  }

  int sink(int[] a, int i, int n) {
    int largest;
    largest = i;
    if (2 * i + 1 < n && a[largest] < a[2 * i + 1]) largest = 2 * i + 1;
    if (2 * i + 2 < n && a[largest] < a[2 * i + 2]) largest = 2 * i + 2;
    if (!(largest == i)) {
      this.swap(a, i, largest);
      this.sink(a, largest, n);
    }
    return 0;
  }

  int sort(int rounds, int n) {
    Random random;
    int[] a;
    int i;
    int sum;
    random = new Random();
    a = new int[n];
    sum = 0;
    while (0 < rounds) {
      i = 0;
      while (i < n) {
        a[i] = random.below(1000000);
        i = i + 1;
      }
      i = n / 2;
      while (0 < i) {
        i = i - 1;
        this.sink(a, i, n);
      }
      i = n;
      while (1 < i) {
        i = i - 1;
        this.swap(a, 0, i);
        this.sink(a, 0, i);
      }
      sum = sum * 31 + a[n / 2];
      rounds = rounds - 1;
    }
    return sum;
  }
}
