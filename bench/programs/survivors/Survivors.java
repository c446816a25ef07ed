// The Java twin of survivors.tool.
public class Survivors {
  record Receipt(int amount, Receipt earlier) {}

  static final class Account {
    Account next;
    Receipt kept;
  }

  static Account ring(int size) {
    Account last = new Account();
    Account first = last;
    for (int i = 1; i < size; i++) {
      Account account = new Account();
      account.next = first;
      first = account;
    }
    last.next = first;
    return last;
  }

  static int total(Receipt chain) {
    int sum = 0;
    for (; chain != null; chain = chain.earlier) sum += chain.amount;
    return sum;
  }

  public static void main(String[] args) {
    Random random = new Random();
    Account account = ring(1000000);
    int sum = 0;
    for (int visit = 0; visit < 30000000; visit++) {
      Receipt chain = account.kept;
      for (int i = 0; i < 6; i++) chain = new Receipt(visit + i, chain);
      sum = sum * 31 + total(chain);
      if (random.below(16) == 0) account.kept = new Receipt(sum, null);
      account = account.next;
    }
    System.out.println(sum);
  }
}
