// A long report of sales: numbers and names joined into lines, and printed.
program Report {
  println(new Ledger().print(3000000));
}

class Ledger {
  def money(cents: Int): String = {
    var rest: Int;
    var text: String;
    rest = cents - cents / 100 * 100;
    if (rest < 10) text = cents / 100 + ".0" + rest;
    else text = cents / 100 + "." + rest;
    return text;
  }

  def region(code: Int): String = {
    var name: String;
    if (code == 0) name = "north";
    else if (code == 1) name = "south-east";
    else name = "islands";
    return name;
  }

  def print(rows: Int): Int = {
    var random: Random;
    var row: Int;
    var count: Int;
    var price: Int;
    var total: Int;
    var line: String;
    random = new Random();
    row = 0;
    total = 0;
    while (row < rows) {
      count = 1 + random.below(500);
      price = random.below(100000);
      total = total + count * price;
      line = "order " + row + " (" + this.region(random.below(3)) + "): ";
      line = line + count + " at " + this.money(price);
      println(line + " = " + this.money(count * price) + ", running " + total);
      row = row + 1;
    }
    return total;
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
