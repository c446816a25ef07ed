// c has: rt_covers_strides\([^{]*\{\s*for [^}]*rt_choose
program P { do(new Palindromes().run()); }

class Palindromes {
  def max(a: Int, b: Int): Int = { if (a < b) a = b; return a; }

  def longest(word: Int[], table: Int[]): Int = {
    var n: Int; var i: Int; var j: Int; var gap: Int;
    n = word.length; i = 0;
    while (i < n) { table[i * n + i] = 1; i = i + 1; }
    gap = 1;
    while (gap < n) {
      i = 0;
      while (i < n - gap) {
        j = i + gap;
        if (word[i] == word[j]) table[i * n + j] = table[(i + 1) * n + j - 1] + 2;
        else table[i * n + j] = this.max(table[(i + 1) * n + j], table[i * n + j - 1]);
        i = i + 1;
      }
      gap = gap + 1;
    }
    return table[n - 1];
  }

  def run(): Int = {
    var word: Int[];
    word = new Int[6]; word[0] = 1; word[1] = 2; word[2] = 3; word[3] = 2; word[5] = 1;
    println(this.longest(word, new Int[36]));  // expect: 5
    return 0;
  }
}
