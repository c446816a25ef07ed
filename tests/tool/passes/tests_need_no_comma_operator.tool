// c lacks: (\(|&& |\|\| )rt_check_
// c has: else \{\s+rt_check_receiver\(a, .*\s+rt_check_receiver\(b, .*\s+if \(
// c has: if \(0 < n\) \{\s+rt_check_index\(a, 0, .*\s+rt_check_index\(b, 0,
// c has: i < n; i\+\+\) \{\s+rt_check_\w+\(a, i, .*\s+rt_check_.*\s+if \(.* != .*\) \{\s+break;
// c has: bool (\w+) = n < 1;\s+if \(!\1\) \{\s+\1 = n < 9;\s+if \(\1\) \{\s+rt_check_index
program Lists {
    println(new Tests().start());
}

class Tests {
    var nobody: Tests;
    var none: Int[];

    def size(): Int = { return 1; }

    def order(n: Int, a: Tests, b: Tests): Int = {
        var result: Int;
        if (n < 0) result = 1;
        else if (a.size() < b.size()) result = 2;
        else result = 3;
        return result;
    }

    def first(n: Int, a: Int[], b: Int[]): Int = {
        if (0 < n && a[0] == b[0]) println("same");
        return n;
    }

    def common(n: Int, a: Int[], b: Int[]): Int = {
        var i: Int;
        i = 0;
        while (i < n && a[i] == b[i]) {  // runtime error: index 2 is outside an array of length 2
            println(i);
            i = i + 1;
        }
        return i;
    }

    def either(n: Int, a: Int[], b: Int[]): Bool = {
        return n < 1 || n < 9 && a[n] == b[n];
    }

    def start(): Int = {
        println(this.order(0 - 1, nobody, nobody));  // expect: 1
        println(this.order(0, this, this));  // expect: 3
        println(this.first(0, none, none));  // expect: 0
        println(this.first(1, new Int[1], new Int[1]));  // expect: same // expect: 1
        println(this.either(0, none, none));  // expect: true
        println(this.either(9, none, none));  // expect: false
        println(this.either(1, new Int[2], new Int[2]));  // expect: true
        return this.common(3, new Int[2], new Int[0 + 2]);  // expect: 0 // expect: 1
    }
}
