// Allocation within recursion: small trees that are built, measured and dropped.
program Trees {
    println(new Forest().run(60));
}

class Tree {
    var left: Tree;
    var right: Tree;
    var height: Int;

    def grow(levels: Int): Tree = {
        height = levels;
        if (0 < levels) {
            left = new Tree().grow(levels - 1);
            right = new Tree().grow(levels - 1);
        }
        return this;
    }

    def weight(): Int = {
        var weight: Int;
        weight = 1;
        if (0 < height) weight = height + left.weight() + right.weight();
        return weight;
    }
}

class Forest {
    def run(count: Int): Int = {
        var sum: Int;
        sum = 0;
        while (0 < count) {
            sum = sum + new Tree().grow(4).weight();
            count = count - 1;
        }
        return sum;
    }
}
