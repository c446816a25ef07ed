// The Java twin of ordering.tool, statement for statement.
public class Ordering {
  public static void main(String[] arguments) {
    System.out.println(new Tasks().init(1000, 12000).run(500));
  }
}

class Tasks {
  int size;
  int[] edges;
  int[] longest;

  Tasks init(int n, int count) {
    Random random;
    int from;
    int to;
    size = n;
    edges = new int[n * n];
    random = new Random();
    while (0 < count) {
      from = random.below(n);
      to = random.below(n);
      if (from < to) edges[from * n + to] = 1;
      count = count - 1;
    }
    return this;
  }

  boolean leadsTo(int from, int to) {
    return edges[from * size + to] == 1;
  }

  int order() {
    int[] waitsFor;
    int[] queue;
    int head;
    int tail;
    int u;
    int v;
    int check;
    waitsFor = new int[size];
    queue = new int[size];
    head = 0;
    tail = 0;
    check = 0;
    u = 0;
    while (u < size) {
      v = 0;
      while (v < size) {
        if (this.leadsTo(u, v)) waitsFor[v] = waitsFor[v] + 1;
        v = v + 1;
      }
      if (waitsFor[u] == 0) {
        queue[tail] = u;
        tail = tail + 1;
      }
      u = u + 1;
    }
    while (head < tail) {
      u = queue[head];
      head = head + 1;
      check = check * 31 + u;
      v = 0;
      while (v < size) {
        if (this.leadsTo(u, v)) {
          waitsFor[v] = waitsFor[v] - 1;
          if (waitsFor[v] == 0) {
            queue[tail] = v;
            tail = tail + 1;
          }
        }
        v = v + 1;
      }
    }
    return check;
  }

  int chainFrom(int u) {
    int v;
    int chain;
    if (longest[u] == 0) {
      longest[u] = 1;
      v = 0;
      while (v < size) {
        if (this.leadsTo(u, v)) {
          chain = this.chainFrom(v) + 1;
          if (longest[u] < chain) longest[u] = chain;
        }
        v = v + 1;
      }
    }
    return longest[u];
  }

  int run(int rounds) {
    int check;
    check = 0;
    while (0 < rounds) {
      edges[rounds * size + size - rounds / 2 - 1] = 1;
      longest = new int[size];
      check = check * 7 + this.order() + this.chainFrom(rounds / 4);
      rounds = rounds - 1;
    }
    return check;
  }
}
