// Calls: Fibonacci's numbers, and Takeuchi's function.
program Recursion {
    println(new Calls().fibonacci(18) + new Calls().tak(12, 8, 4));
}

class Calls {
    def fibonacci(n: Int): Int = {
        var result: Int;
        if (n < 2) result = n;
        else result = this.fibonacci(n - 1) + this.fibonacci(n - 2);
        return result;
    }

    def tak(x: Int, y: Int, z: Int): Int = {
        var result: Int;
        result = z;
        if (y < x)
            result = this.tak(this.tak(x - 1, y, z), this.tak(y - 1, z, x), this.tak(z - 1, x, y));
        return result;
    }
}
