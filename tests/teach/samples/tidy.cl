-- Every kind of node, badly laid out.
class Cell {
  public value : Int <- 1;
  private seen : Bool;
  row : Int[3];
  (* Fills it. *)
  fill(from[] : Int, n : Int) : SELF_TYPE {
    {
      for (value <- 0; value < n; value <- value + 1) loop {
        row[value] <- from[value];  -- copy
        if value % 2 = 0 and not seen then continue else BREAK fi;
      } pool;
      self;
    }
  };
};

class Main inherits IO {
  name(o : Object) : String {
    case o of
      c : Cell => c.value.type_name();
      other : Object => {
        abort();
        "";
      };
    esac
  };

  main() : Object {
    let cell : Cell <- new Cell, n : Int in
    let numbers : Int[3] in {
      while isvoid cell or false loop n <- ~(n - (1 - 2)) pool;
      (let m : Int in m) + n <- 2;
      if n < 0 then
        self@IO.out_string("a number that is less than zero")
      else if n = 0 then
        out_string("zero")
      else
        out_string(name(cell.fill(numbers, 3)))
      fi fi;
      -- That is all.
    }
  };
};
