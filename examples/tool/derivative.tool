// Differentiates formulas in x. Each kind of formula is a class that knows its own rule, and
// `plus` and `times` leave out the zeros and ones that the rules produce.
program Derivative {
    do(new Lesson().run());
}

class Formula {
    def derivative(): Formula = {
        return new Number().init(0);
    }

    def at(x: Int): Int = {
        return 0;
    }

    def is(n: Int): Bool = {
        return false;
    }

    def isNumber(): Bool = {
        return false;
    }

    // The text, in parentheses if the operator around it binds tighter than its own.
    def text(around: Int): String = {
        return "?";
    }

    def plus(other: Formula): Formula = {
        var sum: Formula;
        if (this.is(0)) sum = other;
        else if (other.is(0)) sum = this;
        else if (this.isNumber() && other.isNumber())
            sum = new Number().init(this.at(0) + other.at(0));
        else sum = new Sum().init(this, other);
        return sum;
    }

    def times(other: Formula): Formula = {
        var product: Formula;
        if (this.is(0) || other.is(1)) product = this;
        else if (other.is(0) || this.is(1)) product = other;
        else product = new Product().init(this, other);
        return product;
    }

    def toThe(exponent: Int): Formula = {
        var power: Formula;
        if (exponent == 1) power = this;
        else power = new Power().init(this, exponent);
        return power;
    }
}

class Number extends Formula {
    var value: Int;

    def init(n: Int): Formula = {
        value = n;
        return this;
    }

    def at(x: Int): Int = {
        return value;
    }

    def is(n: Int): Bool = {
        return value == n;
    }

    def isNumber(): Bool = {
        return true;
    }

    def text(around: Int): String = {
        return "" + value;
    }
}

class X extends Formula {
    def derivative(): Formula = {
        return new Number().init(1);
    }

    def at(x: Int): Int = {
        return x;
    }

    def text(around: Int): String = {
        return "x";
    }
}

class Operation extends Formula {
    var left: Formula;
    var right: Formula;

    def init(l: Formula, r: Formula): Formula = {
        left = l;
        right = r;
        return this;
    }

    def joined(operator: String, level: Int, around: Int): String = {
        var whole: String;
        whole = left.text(level) + operator + right.text(level);
        if (level < around) whole = "(" + whole + ")";
        return whole;
    }
}

class Sum extends Operation {
    def derivative(): Formula = {
        return left.derivative().plus(right.derivative());
    }

    def at(x: Int): Int = {
        return left.at(x) + right.at(x);
    }

    def text(around: Int): String = {
        return this.joined(" + ", 1, around);
    }
}

class Product extends Operation {
    def derivative(): Formula = {
        return left.derivative().times(right).plus(left.times(right.derivative()));
    }

    def at(x: Int): Int = {
        return left.at(x) * right.at(x);
    }

    def text(around: Int): String = {
        return this.joined(" * ", 2, around);
    }
}

class Power extends Formula {
    var base: Formula;
    var exponent: Int;

    def init(b: Formula, e: Int): Formula = {
        base = b;
        exponent = e;
        return this;
    }

    def derivative(): Formula = {
        return new Number().init(exponent).times(base.toThe(exponent - 1)).times(base.derivative());
    }

    def at(x: Int): Int = {
        return base.at(x) * base.toThe(exponent - 1).at(x);
    }

    def text(around: Int): String = {
        return base.text(3) + "^" + exponent;
    }
}

class Lesson {
    def number(n: Int): Formula = {
        return new Number().init(n);
    }

    def show(f: Formula): Formula = {
        var slope: Formula;
        slope = f.derivative();
        println("f(x)  = " + f.text(0));
        println("f'(x) = " + slope.text(0));
        println("f'(2) = " + slope.at(2));
        println("");
        return slope;
    }

    def run(): Formula = {
        var x: Formula;
        x = new X();
        do(this.show(x.toThe(3).plus(this.number(5).times(x)).plus(this.number(7))));
        do(this.show(x.plus(this.number(1)).times(x.plus(this.number(2)))));
        return this.show(x.toThe(2).plus(this.number(1)).toThe(4));
    }
}
