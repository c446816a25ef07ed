// Grids whose cells look at their neighbours: Life on a torus, and the cheapest seam of a picture.
program Stencils {
  println(new Life().init(200, 200).run(600));
  println(new Picture().init(500).carve(300));
}

class Life {
  var cells: Int[];
  var width: Int;
  var height: Int;

  def init(w: Int, h: Int): Life = {
    var random: Random;
    var i: Int;
    random = new Random();
    width = w;
    height = h;
    cells = new Int[w * h];
    i = 0;
    while (i < cells.length) {
      if (random.below(3) == 0) cells[i] = 1;
      i = i + 1;
    }
    return this;
  }

  def wrap(v: Int, size: Int): Int = {
    if (v < 0) v = v + size;
    if (!(v < size)) v = v - size;
    return v;
  }

  def at(x: Int, y: Int): Int = {
    return cells[this.wrap(y, height) * width + this.wrap(x, width)];
  }

  def around(x: Int, y: Int): Int = {
    var dx: Int;
    var dy: Int;
    var count: Int;
    count = 0;
    dy = 0 - 1;
    while (dy < 2) {
      dx = 0 - 1;
      while (dx < 2) {
        if (!(dx == 0 && dy == 0)) count = count + this.at(x + dx, y + dy);
        dx = dx + 1;
      }
      dy = dy + 1;
    }
    return count;
  }

  def step(): Int = {
    var next: Int[];
    var alive: Int;
    var count: Int;
    var x: Int;
    var y: Int;
    next = new Int[cells.length];
    alive = 0;
    y = 0;
    while (y < height) {
      x = 0;
      while (x < width) {
        count = this.around(x, y);
        if (count == 3 || (count == 2 && this.at(x, y) == 1)) {
          next[y * width + x] = 1;
          alive = alive + 1;
        }
        x = x + 1;
      }
      y = y + 1;
    }
    cells = next;
    return alive;
  }

  def run(generations: Int): Int = {
    var sum: Int;
    sum = 0;
    while (0 < generations) {
      sum = sum * 31 + this.step();
      generations = generations - 1;
    }
    return sum;
  }
}

class Picture {
  var energy: Int[];
  var size: Int;

  def init(n: Int): Picture = {
    var random: Random;
    var i: Int;
    random = new Random();
    size = n;
    energy = new Int[n * n];
    i = 0;
    while (i < energy.length) {
      energy[i] = random.below(100);
      i = i + 1;
    }
    return this;
  }

  def seamTo(column: Int, cost: Int[]): Int = {
    var best: Int;
    var above: Int;
    var x: Int;
    var y: Int;
    y = 1;
    while (y < size) {
      x = 0;
      while (x < size) {
        above = (y - 1) * size + x;
        best = cost[above];
        if (0 < x && cost[above - 1] < best) best = cost[above - 1];
        if (x < size - 1 && cost[above + 1] < best) best = cost[above + 1];
        cost[y * size + x] = best + energy[y * size + x];
        x = x + 1;
      }
      y = y + 1;
    }
    return cost[(size - 1) * size + column];
  }

  def carve(seams: Int): Int = {
    var cost: Int[];
    var sum: Int;
    cost = new Int[size * size];
    sum = 0;
    while (0 < seams) {
      cost[seams] = this.seamTo(seams, cost);
      sum = sum * 31 + cost[seams];
      seams = seams - 1;
    }
    return sum;
  }
}

class Random {
  var seed: Int;

  def below(bound: Int): Int = {
    var value: Int;
    seed = seed * 1664525 + 1013904223;
    value = seed / 256;
    if (value < 0) value = 0 - value;
    return value - value / bound * bound;
  }
}
