class Cell { n : Int <- { (new IO).out_string("init "); 1; }; next : Cell; };
class Main inherits IO {
  main() : Object {
    let a : Cell <- new Cell, o : Object <- a, b : Cell in {
      a.next <- a;
      b <- a.copy();
      b.n <- 2;
      out_int(a.n).out_int(b.n).out_int(b.next.n).out_string(o.copy().type_name());
      o <- 7;
      out_int(case o.copy() of n : Int => n + 1.copy(); esac).out_string("s".copy());
    }  -- expect: init 121Cell8s
  };
};
