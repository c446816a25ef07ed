// Named for where the value comes from, or where it goes.
// c has: rt_string left_text = Node_text\(
// c has: Node \*right = rt_new\(
// c has: rt_string new_code = 
// c has: int32_t left_result = Node_show\(
// One that is done with is used again, but not one that is still to be read.
// c has: \n +new_code = 
// c has: Node \*node_2 =
// c lacks: new_code_2
program Temporaries {
    println(new Node().run());
}

class Node {
    var left: Node;
    var right: Node;
    var depth: Int;

    def grow(n: Int): Node = {
        depth = n;
        if (0 < n) {
            left = new Node().grow(n - 1);
            right = new Node();
        }
        return this;
    }

    def text(): String = {
        var all: String;
        all = "." + depth;
        if (0 < depth) all = left.text() + right.text();
        return all;
    }

    def show(code: String): Int = {
        var count: Int;
        count = 1;
        if (0 < depth) count = left.show(code + "0") + right.show(code + "1");
        else println(code);
        return count;
    }

    def with(other: Node): Node = {
        return new Node().grow(depth + other.size());
    }

    def size(): Int = {
        return depth;
    }

    def pair(a: Node, b: Node, c: Node): Int = {
        return 100 * a.size() + 10 * b.size() + c.size();
    }

    def run(): Int = {
        println(this.grow(1).with(this.with(this)).with(this.with(this)).text()); // expect: .0.0.0.0.0.0
        println(this.show("a")); // expect: a0 // expect: a1 // expect: 2
        return this.pair(this.with(this), new Node().grow(3), new Node().grow(4)); // expect: 234
    }
}
