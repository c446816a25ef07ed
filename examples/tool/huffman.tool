// Builds a Huffman code: the two lightest trees are joined until one is left.
// Tool has no null, so the empty list is an object too, and a subclass does the real work.
program Huffman {
    do(new Alphabet().run());
}

class Tree {
    var weight: Int;

    def getWeight(): Int = {
        return weight;
    }

    // Prints the code of each letter below, and gives the bits that all their uses take.
    def print(code: String, depth: Int): Int = {
        return 0;
    }
}

class Letter extends Tree {
    var name: String;

    def init(n: String, uses: Int): Tree = {
        name = n;
        weight = uses;
        return this;
    }

    def print(code: String, depth: Int): Int = {
        println(name + "  " + code);
        return weight * depth;
    }
}

class Fork extends Tree {
    var zero: Tree;
    var one: Tree;

    def init(a: Tree, b: Tree): Tree = {
        zero = a;
        one = b;
        weight = a.getWeight() + b.getWeight();
        return this;
    }

    def print(code: String, depth: Int): Int = {
        return zero.print(code + "0", depth + 1) + one.print(code + "1", depth + 1);
    }
}

// A list of trees, lightest first. This class is the empty one.
class Queue {
    def with(tree: Tree): Queue = {
        return new Cell().init(tree, this);
    }

    // Joins the trees of the list and a lighter one into a single tree.
    def joinTo(lightest: Tree): Tree = {
        return lightest;
    }

    def join(): Tree = {
        return new Tree();
    }
}

class Cell extends Queue {
    var first: Tree;
    var rest: Queue;

    def init(tree: Tree, others: Queue): Queue = {
        first = tree;
        rest = others;
        return this;
    }

    def with(tree: Tree): Queue = {
        var queue: Queue;
        if (tree.getWeight() < first.getWeight()) queue = new Cell().init(tree, this);
        else queue = new Cell().init(first, rest.with(tree));
        return queue;
    }

    def joinTo(lightest: Tree): Tree = {
        return rest.with(new Fork().init(lightest, first)).join();
    }

    def join(): Tree = {
        return rest.joinTo(first);
    }
}

class Alphabet {
    def letter(name: String, uses: Int): Tree = {
        return new Letter().init(name, uses);
    }

    def run(): Tree = {
        var tree: Tree;
        println("A code for the letters of `senselessness rules`:");
        tree = new Queue().with(this.letter("s", 7)).with(this.letter("e", 5))
            .with(this.letter("n", 2)).with(this.letter("l", 2)).with(this.letter("r", 1))
            .with(this.letter("u", 1)).join();
        println(tree.print("", 0) + " bits, against " + 3 * tree.getWeight() +
            " at three a letter.");
        return tree;
    }
}
