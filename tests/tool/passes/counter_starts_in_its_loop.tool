// c lacks: for \(;
// c has: Rows \*\w+ = rt_receiver\(self->next,
program Starts {
    println(new Rows().link().draw(2));  // expect: |01 // expect: |01 // expect: 3
}

class Rows {
    var next: Rows;

    def link(): Rows = {
        next = new Rows();
        return this;
    }

    def show(line: String): Int = {
        var cells: Int[];
        println(line);
        cells = new Int[9];
        next = this;
        return cells.length;
    }

    def draw(n: Int): Int = {
        var total: Int;
        var x: Int;
        var y: Int;
        var line: String;
        y = 0;
        total = 0;
        while (y < n) {
            line = "|";
            x = 0;
            while (x < n) {
                line = line + x;
                x = x + 1;
            }
            total = total + next.show(line) / 9 + y;
            y = y + 1;
        }
        return total;
    }
}
