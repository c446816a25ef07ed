// The Java twin of windows.tool, statement for statement.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Windows {
  static final PrintWriter out =
      new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)));

  public static void main(String[] arguments) {
    new Medians().run(2600000, 5001);
    out.flush();
  }
}

class Seg {
  int count;
  Seg left;
  Seg right;

  Seg zero() { left = this; right = this; return this; }
  Seg make(int c, Seg l, Seg r) { count = c; left = l; right = r; return this; }
  int getCount() { return count; }
  Seg getLeft() { return left; }
  Seg getRight() { return right; }

  Seg plus(int value, int lo, int hi) {
    int mid = 0;
    Seg copy = null;
    mid = (lo + hi) / 2;
    if (hi - lo == 1) copy = new Seg().make(count + 1, left, right);
    else if (value < mid) copy = new Seg().make(count + 1, left.plus(value, lo, mid), right);
    else copy = new Seg().make(count + 1, left, right.plus(value, mid, hi));
    return copy;
  }

  int kth(Seg older, int k, int lo, int hi) {
    int onLeft = 0;
    int answer = 0;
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
  Seg tree;
  Version later;
  Version of(Seg t) { tree = t; return this; }
  Seg tree() { return tree; }
  Version later() { return later; }
  Version then(Seg t) { later = new Version().of(t); return later; }
}

class Medians {
  int run(int samples, int window) {
    Version newest = null;
    Version oldest = null;
    int i = 0;
    int seed = 0;
    int median = 0;
    int highest = 0;
    int check = 0;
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
    Windows.out.println("highest median " + highest + ", check " + check);
    return check;
  }
}
