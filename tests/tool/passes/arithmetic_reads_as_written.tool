// c has: return n / 15 \* 15 != 30;
// c has: \(uint32_t\)\(n / 15\) \* 16
// c has: return a >= b;
// c has: while \(.* < 5\) \{\s+i\+\+;
// c has: if \(d != 0\) \{\s+\w+ = rt_div\(n, d\);
// c lacks: rt_check_divisor\(e, .*\n.*\n.*rt_check_divisor
program Plain {
    println(new Sums().isOdd(2147483647));  // expect: true
    println(new Sums().wraps(2147483647));  // expect: -2004318080
    println(new Sums().atLeast(2, 2));  // expect: true
    println(new Sums().skip(new Int[3]));  // expect: 2
    println(new Sums().share(6, 0 - 2));  // expect: -3
    println(new Sums().share(6, 0));  // expect: 0
    println(new Sums().twice(12, 0 - 2));  // expect: -6 // expect: 3
    println(new Sums().twice(12, 0));
}

class Sums {
    def isOdd(n: Int): Bool = { return !(n / 15 * 15 == 30); }
    def wraps(n: Int): Int = { return n / 15 * 16; }
    def atLeast(a: Int, b: Int): Bool = { return !(a < b); }

    def skip(a: Int[]): Int = {
        var i: Int;
        a[2] = 5;
        i = 0;
        while (a[i] < 5) i = i + 1;
        return i;
    }

    def share(n: Int, d: Int): Int = {
        var each: Int;
        if (!(d == 0)) each = n / d;
        else each = 0;
        return each;
    }

    def twice(n: Int, e: Int): Int = {
        println(n / e);  // runtime error: division by zero
        return (0 - 6) / e;
    }
}
