// The Java twin of sieve.tool.
public class Sieve {
  public static void main(String[] args) {
    int sum = 0;
    for (int round = 0; round < 900; round++) sum = sum * 31 + count(300000 + round);
    System.out.println(sum);
  }

  static int count(int limit) {
    int[] composite = new int[limit];
    int found = 0;
    for (int i = 2; i < limit; i++) {
      if (composite[i] != 0) continue;
      found++;
      for (int multiple = i + i; multiple < limit; multiple += i) composite[multiple] = 1;
    }
    return found;
  }
}
