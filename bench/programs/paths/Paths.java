// The Java twin of paths.tool.
public class Paths {
  final int size;
  final int[] weight;

  Paths(int n) {
    Random random = new Random();
    size = n;
    weight = new int[n * n];
    for (int i = 0; i < n * n; i++) weight[i] = 1 + random.below(100000);
  }

  int allPairs() {
    for (int k = 0; k < size; k++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          int through = weight[i * size + k] + weight[k * size + j];
          if (through < weight[i * size + j]) weight[i * size + j] = through;
        }
      }
    }
    return digest(weight);
  }

  int fromSources(int count) {
    int sum = 0;
    for (int source = 0; source < count; source++) sum += digest(from(source));
    return sum;
  }

  int[] from(int source) {
    int[] distance = new int[size], done = new int[size];
    java.util.Arrays.fill(distance, 1000000000);
    distance[source] = 0;
    for (int round = 0; round < size; round++) {
      int nearest = 0, least = 2000000000;
      for (int v = 0; v < size; v++) {
        if (done[v] == 0 && distance[v] < least) {
          least = distance[v];
          nearest = v;
        }
      }
      done[nearest] = 1;
      for (int v = 0; v < size; v++) {
        int through = distance[nearest] + weight[nearest * size + v];
        if (through < distance[v]) distance[v] = through;
      }
    }
    return distance;
  }

  static int digest(int[] numbers) {
    int sum = 0;
    for (int number : numbers) sum = sum * 31 + number;
    return sum;
  }

  public static void main(String[] args) {
    System.out.println(new Paths(900).allPairs());
    System.out.println(new Paths(1500).fromSources(60));
  }
}
