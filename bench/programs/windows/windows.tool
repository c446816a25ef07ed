// The median of a sliding window, from two versions of a persistent segment tree of counts:
// one with everything seen so far, and one that lags behind by the width of the window.
program Windows {
  do(new Medians().run(2600000, 5001));
}

class Seg {
  var count: Int;
  var left: Seg;
  var right: Seg;

  def zero(): Seg = { left = this; right = this; return this; }
  def make(c: Int, l: Seg, r: Seg): Seg = { count = c; left = l; right = r; return this; }
  def getCount(): Int = { return count; }
  def getLeft(): Seg = { return left; }
  def getRight(): Seg = { return right; }

  def plus(value: Int, lo: Int, hi: Int): Seg = {
    var mid: Int;
    var copy: Seg;
    mid = (lo + hi) / 2;
    if (hi - lo == 1) copy = new Seg().make(count + 1, left, right);
    else if (value < mid) copy = new Seg().make(count + 1, left.plus(value, lo, mid), right);
    else copy = new Seg().make(count + 1, left, right.plus(value, mid, hi));
    return copy;
  }

  def kth(older: Seg, k: Int, lo: Int, hi: Int): Int = {
    var onLeft: Int;
    var answer: Int;
    if (hi - lo == 1) answer = lo;
    else {
      onLeft = left.getCount() - older.getLeft().getCount();
      if (k < onLeft) answer = left.kth(older.getLeft(), k, lo, (lo + hi) / 2);
      else answer = right.kth(older.getRight(), k - onLeft, (lo + hi) / 2, hi);
    }
    return answer;
  }
}

class Version {
  var tree: Seg;
  var later: Version;
  def of(t: Seg): Version = { tree = t; return this; }
  def tree(): Seg = { return tree; }
  def later(): Version = { return later; }
  def then(t: Seg): Version = { later = new Version().of(t); return later; }
}

class Medians {
  def run(samples: Int, window: Int): Int = {
    var newest: Version;
    var oldest: Version;
    var i: Int;
    var seed: Int;
    var median: Int;
    var highest: Int;
    var check: Int;
    newest = new Version().of(new Seg().zero());
    oldest = newest;
    seed = 6;
    highest = 0;
    check = 0;
    i = 0;
    while (i < samples) {
      seed = seed * 22695477 + 1;
      newest = newest.then(newest.tree().plus(seed / 131073 + 16384, 0, 32768));
      if (!(i < window)) {
        oldest = oldest.later();
        median = newest.tree().kth(oldest.tree(), window / 2, 0, 32768);
        if (highest < median) highest = median;
        check = check * 7 + median;
      }
      i = i + 1;
    }
    println("highest median " + highest + ", check " + check);
    return check;
  }
}
