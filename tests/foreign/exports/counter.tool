program Main {
    println("the entry point is not run");
}

class Base {
    var total: Int;

    def add(n: Int): Int = {
        total = total + n;
        return total;
    }
}

class Counter extends Base {
    def label(who: String): String = {
        return who + " has " + total;
    }

    def share(n: Int): Int = {
        return total / n;
    }

    def dive(n: Int): Int = {
        return this.dive(n + 1) + 1;
    }

    def fill(values: Int[]): Int = {
        values[1] = total;
        return values.length;
    }

    def twin(): Counter = {
        var other: Counter;
        other = new Counter();
        do(other.add(total));
        return other;
    }
}
