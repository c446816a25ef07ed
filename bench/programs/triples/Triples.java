// The Java twin of triples.tool.
public class Triples {
  record Vector(int[] parts) {
    Vector(int x, int y, int z) { this(new int[] {x, y, z}); }
    int at(int axis) { return parts[axis]; }
    Vector plus(Vector v) { return new Vector(at(0) + v.at(0), at(1) + v.at(1), at(2) + v.at(2)); }
    Vector times(int k) { return new Vector(at(0) * k, at(1) * k, at(2) * k); }
  }

  static int drift(int steps) {
    Vector place = new Vector(1, 2, 3), speed = new Vector(3, 1, 2);
    int sum = 0;
    for (; steps > 0; steps--) {
      place = place.plus(speed.times(steps));
      sum += place.at(0) * place.at(1) - place.at(2);
    }
    return sum;
  }

  static int[] euclid(int a, int b) {
    if (b == 0) return new int[] {a, 1, 0};
    int[] inner = euclid(b, a % b);
    return new int[] {inner[0], inner[2], inner[1] - a / b * inner[2]};
  }

  static int inverses(int n) {
    int sum = 0;
    for (; n > 0; n--) sum = sum * 31 + euclid(n, 1009)[1];
    return sum;
  }

  public static void main(String[] args) {
    System.out.println(drift(40000000));
    System.out.println(inverses(9000000));
  }
}
