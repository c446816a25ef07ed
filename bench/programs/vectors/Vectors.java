// The Java twin of vectors.tool.
public class Vectors {
  record Vector(int x, int y) {
    Vector plus(Vector v) { return new Vector(x + v.x, y + v.y); }
    Vector times(int factor) { return new Vector(x * factor, y * factor); }
    int dot(Vector v) { return x * v.x + y * v.y; }
  }

  public static void main(String[] args) {
    Vector position = new Vector(500, 300);
    Vector velocity = new Vector(7, 3);
    int sum = 0;
    for (int step = 0; step < 300000000; step++) {
      position = position.plus(velocity);
      if (position.x < 0 || position.x > 10000) velocity = new Vector(-velocity.x, velocity.y);
      if (position.y < 0 || position.y > 7000) velocity = new Vector(velocity.x, -velocity.y);
      sum = sum * 31 + position.plus(velocity.times(3)).dot(new Vector(step, 5));
    }
    System.out.println(sum);
  }
}
