// Draws the Mandelbrot set. Numbers are in fixed point, where 4096 stands for one. Each step makes
// new Complex objects: look at the C to see which of them the compiler keeps off the heap.
program Mandelbrot {
    do(new Picture().draw(72, 25));
}

class Complex {
    var re: Int;
    var im: Int;

    def init(r: Int, i: Int): Complex = {
        re = r;
        im = i;
        return this;
    }

    def real(): Int = {
        return re;
    }

    def imaginary(): Int = {
        return im;
    }

    def plus(other: Complex): Complex = {
        return new Complex().init(re + other.real(), im + other.imaginary());
    }

    def squared(): Complex = {
        return new Complex().init((re * re - im * im) / 4096, re * im / 2048);
    }

    def isWithinTwo(): Bool = {
        return re * re + im * im < 4 * 4096 * 4096;
    }
}

class Picture {
    def stepsToEscape(c: Complex): Int = {
        var z: Complex;
        var steps: Int;
        z = c;
        steps = 0;
        while (steps < 60 && z.isWithinTwo()) {
            z = z.squared().plus(c);
            steps = steps + 1;
        }
        return steps;
    }

    def shade(steps: Int): String = {
        var ink: String;
        if (steps < 3) ink = " ";
        else if (steps < 5) ink = ".";
        else if (steps < 9) ink = ":";
        else if (steps < 60) ink = "+";
        else ink = "#";
        return ink;
    }

    def draw(columns: Int, rows: Int): Picture = {
        var x: Int;
        var y: Int;
        var c: Complex;
        var line: String;
        y = 0;
        while (y < rows) {
            line = "|";
            x = 0;
            while (x < columns) {
                c = new Complex().init(x * 12000 / columns - 8800, (y - rows / 2) * 10000 / rows);
                line = line + this.shade(this.stepsToEscape(c));
                x = x + 1;
            }
            println(line + "|");
            y = y + 1;
        }
        return this;
    }
}
