// The Java twin of coins.tool, statement for statement.
public class Coins {
  public static void main(String[] arguments) {
    System.out.println(new Planner().change(100000, 2000, 1000000007));
    System.out.println(new Planner().chain(1000));
    System.out.println(new Planner().rising(20000));
  }
}

class Planner {
  int change(int amount, int coins, int m) {
    int[] ways;
    int coin;
    int a;
    int x;
    ways = new int[amount + 1];
    ways[0] = 1;
    coin = 1;
    while (coin < coins) {
      a = coin;
      while (a < amount + 1) {
        x = ways[a] + ways[a - coin];
        ways[a] = x - x / m * m;
        a = a + 1;
      }
      coin = coin + 1;
    }
    return ways[amount];
  }

  int chain(int n) {
    int[] sides;
    int[] cost;
    int span;
    int i;
    int j;
    int k;
    int c;
    sides = new int[n + 1];
    i = 0;
    while (i < n + 1) {
      sides[i] = 2 + i * 7919 - i * 7919 / 37 * 37;
      i = i + 1;
    }
    cost = new int[n * n];
    span = 1;
    while (span < n) {
      i = 0;
      while (i + span < n) {
        j = i + span;
        cost[i * n + j] = 2000000000;
        k = i;
        while (k < j) {
          c = cost[i * n + k] + cost[(k + 1) * n + j] + sides[i] * sides[k + 1] * sides[j + 1];
          if (c < cost[i * n + j]) cost[i * n + j] = c;
          k = k + 1;
        }
        i = i + 1;
      }
      span = span + 1;
    }
    return cost[n - 1];
  }

  int rising(int n) {
    int[] a;
    int[] best;
    int i;
    int j;
    int seed;
    int longest;
    a = new int[n];
    best = new int[n];
    seed = 1;
    longest = 0;
    i = 0;
    while (i < n) {
      seed = seed * 1664525 + 1013904223;
      a[i] = seed / 256;
      best[i] = 1;
      j = 0;
      while (j < i) {
        if (a[j] < a[i] && best[i] < best[j] + 1) best[i] = best[j] + 1;
        j = j + 1;
      }
      if (longest < best[i]) longest = best[i];
      i = i + 1;
    }
    return longest;
  }
}
