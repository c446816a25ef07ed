-- The twin of interpreter.tool, with one `case` where that has a method in each class.
class Node { };

class Number inherits Node {
  value : Int;
  init(v : Int) : Node { { value <- v; self; } };
  value() : Int { value };
};

class Variable inherits Node { };

class Binary inherits Node {
  left : Node;
  right : Node;
  init(l : Node, r : Node) : Node { { left <- l; right <- r; self; } };
  left() : Node { left };
  right() : Node { right };
};

class Sum inherits Binary { };
class Difference inherits Binary { };
class Product inherits Binary { };
class Minimum inherits Binary { };

class Main inherits IO {
  random : Random <- new Random;

  build(depth : Int) : Node {
    let kind : Int <- random.below(4) in
      if depth = 0 then
        if kind < 2 then new Variable else (new Number).init(random.below(100)) fi
      else
        let binary : Binary <-
          if kind = 0 then new Sum
          else if kind = 1 then new Difference
          else if kind = 2 then new Product
          else new Minimum fi fi fi
        in binary.init(build(depth - 1), build(depth - 1))
      fi
  };

  evaluate(node : Node, x : Int) : Int {
    case node of
      n : Number => n.value();
      n : Variable => x;
      n : Sum => evaluate(n.left(), x) + evaluate(n.right(), x);
      n : Difference => evaluate(n.left(), x) - evaluate(n.right(), x);
      n : Product => evaluate(n.left(), x) * evaluate(n.right(), x);
      n : Minimum =>
        let a : Int <- evaluate(n.left(), x), b : Int <- evaluate(n.right(), x) in
          if b < a then b else a fi;
    esac
  };

  main() : Object {
    let tree : Node <- build(9), sum : Int, x : Int in {
      while x < 500000 loop {
        sum <- sum * 31 + evaluate(tree, x);
        x <- x + 1;
      } pool;
      out_int(sum).out_string("\n");
    }
  };
};

class Random {
  seed : Int;

  below(bound : Int) : Int {
    let value : Int <- (seed <- seed * 1664525 + 1013904223) / 256 in {
      if value < 0 then value <- ~value else value fi;
      value - value / bound * bound;
    }
  };
};
