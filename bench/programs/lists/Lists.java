// The Java twin of lists.tool.
public class Lists {
  record List(int head, List tail) {}

  static List merge(List a, List b) {
    if (a == null) return b;
    if (b == null) return a;
    if (a.head < b.head) return new List(a.head, merge(a.tail, b));
    return new List(b.head, merge(a, b.tail));
  }

  static List sort(List list, int count) {
    if (count == 1) return new List(list.head, null);
    List rest = list;
    for (int i = 0; i < count / 2; i++) rest = rest.tail;
    return merge(sort(list, count / 2), sort(rest, count - count / 2));
  }

  public static void main(String[] args) {
    Random random = new Random();
    int size = 2000;
    int sum = 0;
    for (int round = 0; round < 3500; round++) {
      List list = null;
      for (int i = 0; i < size; i++) list = new List(random.below(100000), list);
      for (list = sort(list, size); list != null; list = list.tail) {
        sum = (sum + sum / 2 + list.head) % 1000003;
      }
    }
    System.out.println(sum);
  }
}
