-- The argument of `keep` comes before its receiver, so `last` gets the point while x is still 0.
-- It must return that very point, and not a copy.
class Point {
  x : Int;
  x() : Int { x };
  init(keeper : Keeper) : Point { { { x <- 7; keeper; }.keep(keeper.last(self, 0)); self; } };
};

class Keeper {
  kept : Point;
  keep(p : Point) : Object { kept <- p };
  kept() : Point { kept };
  last(p : Point, i : Int) : Point { { while i < 2 loop { p <- p; i <- i + 1; } pool; p; } };
};

class Main inherits IO {
  main() : Object {
    let keeper : Keeper <- new Keeper in {
      (new Point).init(keeper);
      out_int(keeper.kept().x()).out_string("\n");  -- expect: 7
    }
  };
};
