-- c has: void Counter_step\(
class Counter {
  n : Int;
  step() : Object { n <- n + 1 };
  inner() : Object { n };
  outer() : Object { if true then inner() else 0 fi };
};
class Main inherits IO {
  main() : Object {
    let c : Counter <- new Counter in { c.step(); case c.outer() of n : Int => out_int(n); esac; }
  };  -- expect: 1
};
