// Only a Board is ever made, so its accessors are inlined where `this` is a Search.
program Heirs {
  println(new Board().init().count(8));                  // expect: 6
  println(new Board().init().product(new Int[20], 20));  // expect: 3
}

class Search {
  def a(i: Int): Int = { return 0; }
  def b(i: Int): Int = { return 0; }
  def c(i: Int): Int = { return 0; }
  def note(i: Int): Int = { return 0; }

  def count(n: Int): Int = {
    var i: Int;
    var free: Int;
    i = 0;
    free = 0;
    while (i < n) {
      if (0 < i && this.a(i) == 0 && this.b(i) == 0 && this.c(i) == 0) free = this.note(free);
      i = i + 1;
    }
    return free;
  }

  def product(result: Int[], n: Int): Int = {
    var j: Int;
    var k: Int;
    var sum: Int;
    var matrix: Int[];
    matrix = new Int[400];
    matrix[40] = 3;
    j = 0;
    while (j < n) {
      sum = 0;
      k = 0;
      while (k < n) { sum = sum + this.b(k) * matrix[k * n + j]; k = k + 1; }
      result[j] = sum;
      j = j + 1;
    }
    return result[0];
  }
}

class Board extends Search {
  var x: Int[];
  var y: Int[];
  var z: Int[];
  var notes: Int;

  def init(): Board = { x = new Int[20]; y = new Int[20]; z = new Int[20]; y[2] = 1; return this; }
  def a(i: Int): Int = { return x[i]; }
  def b(i: Int): Int = { return y[i]; }
  def c(i: Int): Int = { return z[i]; }
  def note(i: Int): Int = { notes = notes + 1; return i + 1; }
}
