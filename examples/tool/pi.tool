// Prints 300 digits of pi from Machin's formula, pi = 16 arctan(1/5) - 4 arctan(1/239).
// Tool's integers have 32 bits, so the program brings its own fixed-point numbers.
program Pi {
    do(new Machin().print(300));
}

// A number in base 10000: digit 0 is the whole part, and the rest follow the point.
class Fixed {
    var digits: Int[];

    def init(whole: Int, places: Int): Fixed = {
        digits = new Int[places + 1];
        digits[0] = whole;
        return this;
    }

    def digit(i: Int): Int = {
        return digits[i];
    }

    def set(i: Int, value: Int): Fixed = {
        digits[i] = value;
        return this;
    }

    def isZero(): Bool = {
        var i: Int;
        i = 0;
        while (i < digits.length && digits[i] == 0) i = i + 1;
        return i == digits.length;
    }

    // Long division, as on paper.
    def over(divisor: Int): Fixed = {
        var quotient: Fixed;
        var rest: Int;
        var i: Int;
        quotient = new Fixed().init(0, digits.length - 1);
        rest = 0;
        i = 0;
        while (i < digits.length) {
            rest = rest * 10000 + digits[i];
            do(quotient.set(i, rest / divisor));
            rest = rest - rest / divisor * divisor;
            i = i + 1;
        }
        return quotient;
    }

    // Adds `other` if the sign is 1, and subtracts it if the sign is 0 - 1.
    def add(sign: Int, other: Fixed): Fixed = {
        var carry: Int;
        var sum: Int;
        var i: Int;
        carry = 0;
        i = digits.length;
        while (0 < i) {
            i = i - 1;
            sum = digits[i] + sign * other.digit(i) + carry;
            carry = (sum + 10000) / 10000 - 1;
            digits[i] = sum - carry * 10000;
        }
        return this;
    }
}

class Machin {
    // factor * arctan(1/x) = factor * (1/x - 1/(3 x^3) + 1/(5 x^5) - ...)
    def arctan(factor: Int, x: Int, places: Int): Fixed = {
        var power: Fixed;
        var sum: Fixed;
        var n: Int;
        var sign: Int;
        power = new Fixed().init(factor, places).over(x);
        sum = new Fixed().init(0, places);
        n = 1;
        sign = 1;
        while (!power.isZero()) {
            sum = sum.add(sign, power.over(n));
            power = power.over(x * x);
            n = n + 2;
            sign = 0 - sign;
        }
        return sum;
    }

    def padded(group: Int): String = {
        var text: String;
        text = "" + group;
        if (group < 1000) text = "0" + text;
        if (group < 100) text = "0" + text;
        if (group < 10) text = "0" + text;
        return text;
    }

    def print(count: Int): Fixed = {
        var pi: Fixed;
        var places: Int;
        var line: String;
        var i: Int;
        places = count / 4 + 2;  // two more than we print, to soak up the rounding
        pi = this.arctan(16, 5, places).add(0 - 1, this.arctan(4, 239, places));
        println(pi.digit(0) + ".");
        line = "";
        i = 1;
        while (i < places - 1) {
            line = line + " " + this.padded(pi.digit(i));
            if (i / 15 * 15 == i) {
                println(line);
                line = "";
            }
            i = i + 1;
        }
        return pi;
    }
}
