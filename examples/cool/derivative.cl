-- Symbolic derivatives in standard COOL. Each kind of term knows its own derivative, and the
-- builders `plus` and `times` use `case` to simplify as they go.

class Term inherits IO {
  derivative() : Term { number(0) };
  print() : SELF_TYPE { self };

  number(n : Int) : Term { new Number.init(n) };

  is(n : Int) : Bool { false };

  plus(other : Term) : Term {
    if is(0) then other else if other.is(0) then self else new Sum.init(self, other) fi fi
  };

  times(other : Term) : Term {
    case other of
      n : Number => if n.is(0) then n else if n.is(1) then self else n.times(self) fi fi;
      t : Term => new Product.init(self, t);
    esac
  };
};

class Number inherits Term {
  value : Int;

  init(n : Int) : SELF_TYPE {
    {
      value <- n;
      self;
    }
  };
  value() : Int { value };
  is(n : Int) : Bool { value = n };
  print() : SELF_TYPE { out_int(value) };

  times(other : Term) : Term {
    case other of
      n : Number => number(value * n.value());
      t : Term => if is(0) then self else if is(1) then t else new Product.init(self, t) fi fi;
    esac
  };
};

class X inherits Term {
  derivative() : Term { number(1) };
  print() : SELF_TYPE { out_string("x") };
};

class Pair inherits Term {
  left : Term;
  right : Term;

  init(l : Term, r : Term) : SELF_TYPE {
    {
      left <- l;
      right <- r;
      self;
    }
  };

  print_with(sign : String) : SELF_TYPE {
    {
      left.print();
      out_string(sign);
      right.print();
      self;
    }
  };
};

class Sum inherits Pair {
  derivative() : Term { left.derivative().plus(right.derivative()) };
  print() : SELF_TYPE {
    {
      out_string("(");
      print_with(" + ");
      out_string(")");
    }
  };
};

class Product inherits Pair {
  derivative() : Term { left.derivative().times(right).plus(left.times(right.derivative())) };
  print() : SELF_TYPE { print_with(" * ") };
};

class Main inherits IO {
  x : Term <- new X;

  main() : Object {
    let term : Term <- x.times(x).times(x).plus(x.times(x.number(5))), name : String <- "f" in
      while not term.is(0) loop {
        out_string(name.concat("(x) = "));
        term.print().out_string("\n");
        term <- term.derivative();
        name <- name.concat("'");
      } pool
  };
};
