// The Java twin of examples/tool/maze.tool, for the time that it takes to compile and run.
public class Maze {
  final int width = 33, height = 17;
  final int[] squares = new int[width * height];
  int seed;

  int below(int bound) {
    seed = (seed * 75 + 74) % 65537;
    return seed / 16 % bound;
  }

  static int dx(int direction) {
    return direction == 0 || direction == 4 ? 1 : direction == 2 || direction == 6 ? -1 : 0;
  }

  static int dy(int direction) { return dx(direction - 1); }

  boolean is(int x, int y, int kind) {
    return 0 < x && x < width && 0 < y && y < height && squares[y * width + x] == kind;
  }

  void dig(int x, int y) {
    squares[y * width + x] = 1;
    int first = below(4);
    for (int d = first; d < first + 4; d++) {
      if (is(x + 2 * dx(d), y + 2 * dy(d), 0)) {
        squares[(y + dy(d)) * width + x + dx(d)] = 1;
        dig(x + 2 * dx(d), y + 2 * dy(d));
      }
    }
  }

  boolean leadsOut(int x, int y) {
    if (!is(x, y, 1)) return false;
    squares[y * width + x] = 2;
    boolean found = x == width - 2 && y == height - 2 || leadsOut(x + 1, y) || leadsOut(x, y + 1)
        || leadsOut(x - 1, y) || leadsOut(x, y - 1);
    if (found) squares[y * width + x] = 3;
    return found;
  }

  public static void main(String[] args) {
    Maze maze = new Maze();
    maze.dig(1, 1);
    if (!maze.leadsOut(1, 1)) System.out.println("There is no way through.");
    String line = "";
    for (int i = 0; i < maze.squares.length; i++) {
      line += maze.squares[i] == 0 ? "##" : maze.squares[i] == 3 ? " ." : "  ";
      if ((i + 1) % maze.width == 0) {
        System.out.println(line);
        line = "";
      }
    }
  }
}
