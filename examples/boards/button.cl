-- Each press of the button switches the light. A real contact bounces, so a change counts only once
-- it has lasted for 20 milliseconds.
class Debouncer {
  board : Board <- new Board;
  is_down : Bool;

  wait_for_change() : Bool {
    let since : Int <- board.millis() in {
      while board.millis() - since < 20 loop
        if board.button() = is_down then since <- board.millis() else since fi
      pool;
      is_down <- not is_down;
    }
  };
};

class Main inherits IO {
  button : Debouncer <- new Debouncer;
  is_lit : Bool;
  presses : Int;

  pressed() : Object {
    {
      is_lit <- not is_lit;
      presses <- presses + 1;
      new Board.led(is_lit);
      out_string("press ").out_int(presses).out_string("\n");
    }
  };

  main() : Object { while true loop if button.wait_for_change() then pressed() else self fi pool };
};
