// The Java twin of stencils.tool.
public class Stencils {
  static class Life {
    int[] cells;
    final int width, height;

    Life(int w, int h) {
      Random random = new Random();
      width = w;
      height = h;
      cells = new int[w * h];
      for (int i = 0; i < cells.length; i++) if (random.below(3) == 0) cells[i] = 1;
    }

    static int wrap(int v, int size) {
      if (v < 0) v += size;
      if (v >= size) v -= size;
      return v;
    }

    int at(int x, int y) { return cells[wrap(y, height) * width + wrap(x, width)]; }

    int around(int x, int y) {
      int count = 0;
      for (int dy = -1; dy < 2; dy++)
        for (int dx = -1; dx < 2; dx++) if (dx != 0 || dy != 0) count += at(x + dx, y + dy);
      return count;
    }

    int step() {
      int[] next = new int[cells.length];
      int alive = 0;
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          int count = around(x, y);
          if (count == 3 || (count == 2 && at(x, y) == 1)) {
            next[y * width + x] = 1;
            alive++;
          }
        }
      }
      cells = next;
      return alive;
    }

    int run(int generations) {
      int sum = 0;
      for (; generations > 0; generations--) sum = sum * 31 + step();
      return sum;
    }
  }

  static class Picture {
    final int[] energy;
    final int size;

    Picture(int n) {
      Random random = new Random();
      size = n;
      energy = new int[n * n];
      for (int i = 0; i < energy.length; i++) energy[i] = random.below(100);
    }

    int seamTo(int column, int[] cost) {
      for (int y = 1; y < size; y++) {
        for (int x = 0; x < size; x++) {
          int above = (y - 1) * size + x, best = cost[above];
          if (0 < x && cost[above - 1] < best) best = cost[above - 1];
          if (x < size - 1 && cost[above + 1] < best) best = cost[above + 1];
          cost[y * size + x] = best + energy[y * size + x];
        }
      }
      return cost[(size - 1) * size + column];
    }

    int carve(int seams) {
      int[] cost = new int[size * size];
      int sum = 0;
      for (; seams > 0; seams--) {
        cost[seams] = seamTo(seams, cost);
        sum = sum * 31 + cost[seams];
      }
      return sum;
    }
  }

  public static void main(String[] args) {
    System.out.println(new Life(200, 200).run(600));
    System.out.println(new Picture(500).carve(300));
  }
}
