// Trees that grow from the root down, a few levels at a time, beside one that stays.
program Growing {
  println(new Orchard().run(17, 500));
}

class Twig {
  var weight: Int;
  var isFork: Bool;
  var left: Twig;
  var right: Twig;

  def init(w: Int): Twig = { weight = w; return this; }

  def grow(levels: Int): Twig = {
    if (0 < levels) {
      if (!isFork) {
        left = new Twig().init(weight * 3 + 1);
        right = new Twig().init(weight * 5 + 2);
        isFork = true;
      }
      do(left.grow(levels - 1));
      do(right.grow(levels - 1));
    }
    return this;
  }

  def total(): Int = {
    var sum: Int;
    sum = weight;
    if (isFork) sum = sum + left.total() - right.total();
    return sum;
  }
}

class Orchard {
  def run(levels: Int, seasons: Int): Int = {
    var oldest: Twig;
    var sum: Int;
    oldest = new Twig().init(1).grow(levels);
    sum = 0;
    while (0 < seasons) {
      sum = sum * 31 + new Twig().init(seasons).grow(levels - 5).grow(levels - 1).total();
      seasons = seasons - 1;
    }
    return sum + oldest.total();
  }
}
