// Places eight queens so that none attacks another, by trying and taking back.
// It is written in the older dialect, whose entry point is an `object` with a `main`.
object Queens {
    def main(): Unit = {
        println(new Board().init(8).place(0) + " solutions, of which this was the first.");
    }
}

class Board {
    var columns: Int[];  // of the queen in each row
    var shown: Bool;

    def init(size: Int): Board = {
        columns = new Int[size];
        shown = false;
        return this;
    }

    def isSafe(row: Int, column: Int): Bool = {
        var above: Int;
        var offset: Int;
        var safe: Bool;
        safe = true;
        above = 0;
        while (safe && above < row) {
            offset = columns[above] - column;
            safe = !(offset == 0 || offset == row - above || offset == above - row);
            above = above + 1;
        }
        return safe;
    }

    // The number of ways to fill this row and those below it.
    def place(row: Int): Int = {
        var column: Int;
        var ways: Int;
        ways = 0;
        if (row == columns.length) {
            if (!shown) shown = this.draw();
            ways = 1;
        } else {
            column = 0;
            while (column < columns.length) {
                if (this.isSafe(row, column)) {
                    columns[row] = column;
                    ways = ways + this.place(row + 1);
                }
                column = column + 1;
            }
        }
        return ways;
    }

    def dots(count: Int): String = {
        var text: String;
        if (count == 0) text = "";
        else text = " ." + this.dots(count - 1);
        return text;
    }

    def draw(): Bool = {
        var row: Int;
        row = 0;
        while (row < columns.length) {
            println(this.dots(columns[row]) + " Q" + this.dots(columns.length - 1 - columns[row]));
            row = row + 1;
        }
        return true;
    }
}
