// The Java twin of rebuilding.tool.
public class Rebuilding {
  record List(int head, List tail) {}

  public static void main(String[] arguments) {
    List list = null;
    for (int size = 1000000; size > 0; size--) list = new List(size, list);
    int sum = 0;
    for (int round = 0; round < 100; round++) {
      List mapped = null;
      for (; list != null; list = list.tail) {
        mapped = new List(list.head * 3 + 1, mapped);
        sum = sum * 31 + list.head;
      }
      list = mapped;
    }
    System.out.println(sum);
  }
}
