// c has: carry = rt_carry\(sum, 100\);
// c has: rest = rt_mod\(rest, divisor\);
// A quotient that no later round waits for stays as it is.
// c has: sum / 1000\b
program P { do(new Long().run()); }

class Long {
  var digits: Int[];

  def times(factor: Int): Int = {
    var i: Int; var sum: Int; var carry: Int; var thousands: Int;
    i = 0; carry = 0; thousands = 0;
    while (i < digits.length) {
      sum = digits[i] * factor + carry;
      carry = sum / 100;
      thousands = sum / 1000;
      digits[i] = sum - carry * 100;
      i = i + 1;
    }
    return carry + thousands;
  }

  def over(divisor: Int): Int = {
    var i: Int; var rest: Int;
    i = digits.length; rest = 0;
    while (0 < i) {
      i = i - 1;
      rest = rest * 100 + digits[i];
      digits[i] = rest / divisor;  // runtime error: division by zero
      rest = rest - digits[i] * divisor;
    }
    return rest;
  }

  def text(): String = { return digits[2] + " " + digits[1] + " " + digits[0]; }

  def run(): Int = {
    digits = new Int[3]; digits[0] = 56; digits[1] = 34; digits[2] = 12;
    println(this.times(7) + ": " + this.text());  // expect: 0: 86 41 92
    println(this.over(11) + ": " + this.text());  // expect: 10: 7 85 62
    println(this.times(0 - 130) + ": " + this.text());  // expect: -11: -21 -30 -60
    return this.over(0);
  }
}
