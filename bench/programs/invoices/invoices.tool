// Prints a day's invoices, with aligned columns.
program Invoices {
  println("takings " + new Shop().open(31).printAll(220000));
}

class Format {
  def digits(n: Int): Int = {
    var d: Int;
    d = 1;
    while (9 < n) { n = n / 10; d = d + 1; }
    return d;
  }
  def right(n: Int, width: Int): String = {
    var s: String;
    var missing: Int;
    s = "" + n;
    missing = width - this.digits(n);
    while (0 < missing) { s = " " + s; missing = missing - 1; }
    return s;
  }
  def price(cents: Int): String = {
    var rest: Int;
    var s: String;
    rest = cents - cents / 100 * 100;
    s = this.right(cents / 100, 6) + ".";
    if (rest < 10) s = s + "0";
    return s + rest;
  }
}

class Shop {
  var seed: Int;
  var format: Format;

  def open(s: Int): Shop = { seed = s; format = new Format(); return this; }

  def roll(sides: Int): Int = {
    seed = seed * 214013 + 2531011;
    return (seed / 65536 + 32767) * sides / 65536;
  }

  def article(k: Int): String = {
    var name: String;
    if (k == 0) name = "hammer      ";
    else if (k == 1) name = "wood screws ";
    else if (k == 2) name = "paint, white";
    else if (k == 3) name = "sandpaper   ";
    else if (k == 4) name = "garden hose ";
    else name = "light bulb  ";
    return name;
  }

  def invoice(number: Int): Int = {
    var lines: Int;
    var quantity: Int;
    var unit: Int;
    var net: Int;
    var tax: Int;
    println("Invoice " + number + " for customer " + (1000 + this.roll(9000)));
    lines = 2 + this.roll(9);
    net = 0;
    while (0 < lines) {
      quantity = 1 + this.roll(24);
      unit = 45 + this.roll(9000);
      println("  " + this.article(this.roll(6)) + format.right(quantity, 4)
          + " x" + format.price(unit) + format.price(quantity * unit));
      net = net + quantity * unit;
      lines = lines - 1;
    }
    tax = net * 81 / 1000;
    println("  tax                        " + format.price(tax));
    println("  total                      " + format.price(net + tax));
    println("");
    return net + tax;
  }

  def printAll(count: Int): Int = {
    var i: Int;
    var takings: Int;
    takings = 0;
    i = 1;
    while (!(count < i)) {
      takings = takings + this.invoice(i) / 100;
      i = i + 1;
    }
    return takings;
  }
}
