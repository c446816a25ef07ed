// Calls and little else: three classic recursive functions.
program Recursion {
  println(new Functions().fibonacci(41));
  println(new Functions().takeuchi(36, 24, 14));
  println(new Functions().choose(30, 13));
}

class Functions {
  def fibonacci(n: Int): Int = {
    var result: Int;
    if (n < 2) result = n;
    else result = this.fibonacci(n - 1) + this.fibonacci(n - 2);
    return result;
  }

  def takeuchi(x: Int, y: Int, z: Int): Int = {
    var result: Int;
    if (y < x)
      result = this.takeuchi(this.takeuchi(x - 1, y, z), this.takeuchi(y - 1, z, x),
                             this.takeuchi(z - 1, x, y));
    else result = z;
    return result;
  }

  def choose(n: Int, k: Int): Int = {
    var result: Int;
    if (k == 0 || k == n) result = 1;
    else result = this.choose(n - 1, k - 1) + this.choose(n - 1, k);
    return result;
  }
}
