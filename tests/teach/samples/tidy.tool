// Every kind of node, badly laid out.

program Shapes {  // the entry point
    println(new Square().grow((1 + 2) * 3, 004)); /* trailing */

    if (true)  // why
        println("a");
    else { /* nothing */ }
    // last
}

class Empty {}

class Shape {
    def area(): Int = {
        return 0;
    }
}

class Square extends Shape {
    var side: Int;
    var cells: Int[];

    def area(): Int = {
        return side * side;
    }

    // Grows it.
    def grow(by: Int, /* at most */ limit: Int): Int = {
        var done: Bool;

        done = false;
        cells = new Int[limit];
        while (!done && side < cells.length) {
            cells[side] = by + cells[0];  // keep
            done = by < 1 || by == limit;
            side = side + 1;

            // again
        }
        if (by == limit) {
            do(this.area());
        } else if (!(by < limit)) by = 2;
        else
            while (false) {}
        return by - (limit - side) + this.area() * 1000000 + this.area() * 10000 +
            this.area() * 100 + new Square().area();
    }
}

// The end.
