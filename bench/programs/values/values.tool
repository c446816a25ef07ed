// The Mandelbrot set in fixed point, with immutable complex numbers: small value objects.
program Values {
  println(new Plane().area(1500));
  println(new Plane().orbit(100000000));
}

class Complex {
  var re: Int;
  var im: Int;

  def init(r: Int, i: Int): Complex = { re = r; im = i; return this; }
  def getRe(): Int = { return re; }
  def getIm(): Int = { return im; }
  def plus(z: Complex): Complex = { return new Complex().init(re + z.getRe(), im + z.getIm()); }
  def norm(): Int = { return (re * re + im * im) / 4096; }

  def times(z: Complex): Complex = {
    return new Complex().init((re * z.getRe() - im * z.getIm()) / 4096,
                              (re * z.getIm() + im * z.getRe()) / 4096);
  }
}

class Plane {
  def steps(c: Complex): Int = {
    var z: Complex;
    var n: Int;
    z = new Complex().init(0, 0);
    n = 0;
    while (n < 200 && z.norm() < 16384) {
      z = z.times(z).plus(c);
      n = n + 1;
    }
    return n;
  }

  def area(size: Int): Int = {
    var x: Int;
    var y: Int;
    var sum: Int;
    sum = 0;
    y = 0;
    while (y < size) {
      x = 0;
      while (x < size) {
        sum = sum + this.steps(new Complex().init(x * 12288 / size - 8192, y * 12288 / size - 6144));
        x = x + 1;
      }
      y = y + 1;
    }
    return sum;
  }

  def orbit(rounds: Int): Int = {
    var sum: Complex;
    var next: Complex;
    var step: Complex;
    var i: Int;
    sum = new Complex().init(0, 0);
    step = new Complex().init(3, 5);
    i = 0;
    while (i < rounds) {
      next = sum.plus(new Complex().init(i, i / 3).times(step));
      if (next.getRe() < sum.getIm()) step = step.plus(new Complex().init(1, 0));
      sum = next;
      i = i + 1;
    }
    return sum.getRe() + sum.getIm();
  }
}
