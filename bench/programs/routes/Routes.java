// The Java twin of routes.tool, statement for statement.
public class Routes {
  public static void main(String[] arguments) {
    System.out.println(new Graph().init(1000).run(150));
  }
}

class Graph {
  int size;
  int[] weights;

  Graph init(int n) {
    Random random;
    int i;
    size = n;
    weights = new int[n * n];
    random = new Random();
    i = 0;
    while (i < n * n) {
      if (random.below(4) == 0) weights[i] = 1 + random.below(1000);
      i = i + 1;
    }
    return this;
  }

  int shortest(int from) {
    int[] distance;
    int[] done;
    int round;
    int u;
    int v;
    int best;
    int w;
    int sum;
    distance = new int[size];
    done = new int[size];
    v = 0;
    while (v < size) {
      distance[v] = 1000000000;
      v = v + 1;
    }
    distance[from] = 0;
    sum = 0;
    round = 0;
    while (round < size) {
      u = 0;
      best = 2000000000;
      v = 0;
      while (v < size) {
        if (done[v] == 0 && distance[v] < best) {
          best = distance[v];
          u = v;
        }
        v = v + 1;
      }
      done[u] = 1;
      sum = sum + best;
      v = 0;
      while (v < size) {
        w = weights[u * size + v];
        if (0 < w && done[v] == 0 && distance[u] + w < distance[v]) distance[v] = distance[u] + w;
        v = v + 1;
      }
      round = round + 1;
    }
    return sum;
  }

  int levels(int from) {
    int[] level;
    int[] queue;
    int head;
    int tail;
    int u;
    int v;
    int sum;
    level = new int[size];
    queue = new int[size];
    level[from] = 1;
    queue[0] = from;
    head = 0;
    tail = 1;
    sum = 0;
    while (head < tail) {
      u = queue[head];
      head = head + 1;
      sum = sum + level[u];
      v = 0;
      while (v < size) {
        if (0 < weights[u * size + v] && level[v] == 0) {
          level[v] = level[u] + 1;
          queue[tail] = v;
          tail = tail + 1;
        }
        v = v + 1;
      }
    }
    return sum;
  }

  int run(int sources) {
    int sum;
    sum = 0;
    while (0 < sources) {
      sum = sum * 31 + this.shortest(sources) + this.levels(sources);
      sources = sources - 1;
    }
    return sum;
  }
}
