// An object on the stack with no references needs no root.
// c lacks: RT_KEEP\(\d, maker\)
// A result takes the slot of the value that it was made from.
// c has: RT_KEEP\(0, link\);\n +link = Link_grow\(link, 3\);\n +RT_KEEP\(0, link\);
// What the right side of || has checked is known where both sides were false.
// c has: rt_receiver\(other, [^\n]*\n.*\n +\} else \{\n +size = [^\n]*Link_size\(other\)
program Roots {
    println(new Maker().run()); // expect: 12
}

class Link {
    var cells: Int[];

    def grow(n: Int): Link = {
        cells = new Int[n];
        return this;
    }

    def size(): Int = {
        return cells.length;
    }

    def larger(other: Link): Int = {
        var size: Int;
        if (cells.length < 2 || other.size() < 2) size = 0;
        else size = other.size();
        return size;
    }
}

class Maker {
    var made: Int;

    def link(n: Int): Link = {
        var link: Link;
        while (made < n) made = made + 1;
        link = new Link().grow(n);
        return link;
    }

    def run(): Int = {
        return new Link().grow(3).grow(4).larger(this.link(6)) + made;
    }
}
