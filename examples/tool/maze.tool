// Digs a maze by a random depth-first walk, finds the way through it, and draws both.
program Labyrinth {
    do(new Maze().init(16, 8).dig(1, 1).solve().draw());
}

class Random {
    var seed: Int;

    def below(bound: Int): Int = {
        seed = seed * 75 + 74;
        seed = seed - seed / 65537 * 65537;
        return seed / 16 - seed / 16 / bound * bound;
    }
}

// Rooms stand at odd coordinates, with walls between them. A square is 0 for rock, 1 for floor,
// 2 for floor that the search has seen, and 3 for the way through.
class Maze {
    var width: Int;
    var height: Int;
    var squares: Int[];
    var random: Random;

    def init(columns: Int, rows: Int): Maze = {
        width = 2 * columns + 1;
        height = 2 * rows + 1;
        squares = new Int[width * height];
        random = new Random();
        return this;
    }

    // Directions 0 to 3 are east, south, west and north, and 4 to 7 are the same again.
    def dx(direction: Int): Int = {
        var step: Int;
        step = 0;
        if (direction == 0 || direction == 4) step = 1;
        if (direction == 2 || direction == 6) step = 0 - 1;
        return step;
    }

    def dy(direction: Int): Int = {
        return this.dx(direction - 1);
    }

    def is(x: Int, y: Int, kind: Int): Bool = {
        return 0 < x && x < width && 0 < y && y < height && squares[y * width + x] == kind;
    }

    def dig(x: Int, y: Int): Maze = {
        var first: Int;
        var d: Int;
        squares[y * width + x] = 1;
        first = random.below(4);
        d = first;
        while (d < first + 4) {
            if (this.is(x + 2 * this.dx(d), y + 2 * this.dy(d), 0)) {
                squares[(y + this.dy(d)) * width + x + this.dx(d)] = 1;
                do(this.dig(x + 2 * this.dx(d), y + 2 * this.dy(d)));
            }
            d = d + 1;
        }
        return this;
    }

    def leadsOut(x: Int, y: Int): Bool = {
        var found: Bool;
        found = false;
        if (this.is(x, y, 1)) {
            squares[y * width + x] = 2;
            found = x == width - 2 && y == height - 2 || this.leadsOut(x + 1, y) ||
                this.leadsOut(x, y + 1) || this.leadsOut(x - 1, y) || this.leadsOut(x, y - 1);
            if (found) squares[y * width + x] = 3;
        }
        return found;
    }

    def solve(): Maze = {
        if (!this.leadsOut(1, 1)) println("There is no way through.");
        return this;
    }

    def draw(): Maze = {
        var line: String;
        var i: Int;
        line = "";
        i = 0;
        while (i < squares.length) {
            if (squares[i] == 0) line = line + "##";
            else if (squares[i] == 3) line = line + " .";
            else line = line + "  ";
            i = i + 1;
            if (i / width * width == i) {
                println(line);
                line = "";
            }
        }
        return this;
    }
}
