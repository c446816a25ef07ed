// A chain that repeats gets a function, which others of its format share. One that runs once does not.
// c has: Print_row\("row %d: %s\\n", i, name\)
// c has: Join_of\(RT_AT\(\d+, \d+\), "%d%% of %d", number, number\)
// c has: rt_print\("once %d\\n"
// c lacks: Print_row_2
program P {
  println("once " + new Rows().all(2));
}

class Rows {
  var nobody: String;

  def share(number: Int): String = { return number + "% of " + number; }

  def all(count: Int): Int = {
    var i: Int; var name: String; var n: Int; var line: String;
    i = 0; name = nobody;
    while (i < count) {
      println("row " + i + ": " + name);
      println("row " + (i + 5) + ": " + name);
      name = name + "!" + nobody;
      i = i + 1;
    }
    // expect: row 0: null
    // expect: row 5: null
    // expect: row 1: null!null
    // expect: row 6: null!null

    n = 1; line = "";
    while (i < 12) {
      line = line + (n - 1) + " " + (0 - n) + " ";
      n = n * 10; i = i + 1;
    }
    println(line + "|");
    // expect: 0 -1 9 -10 99 -100 999 -1000 9999 -10000 99999 -100000 999999 -1000000 9999999 -10000000 99999999 -100000000 999999999 -1000000000 |

    n = 2147483647;
    while (i < 14) { println(this.share(n)); n = n + 1; i = i + 1; }
    // expect: 2147483647% of 2147483647
    // expect: -2147483648% of -2147483648
    return i; // expect: once 14
  }
}
