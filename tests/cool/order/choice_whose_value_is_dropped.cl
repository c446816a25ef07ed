-- What is left of `true and (if ...)` is a choice between values, in the place of a statement.
class Main inherits IO {
  calm : Bool;
  zero : Int;

  say(text : String) : Bool { { out_string(text); true; } };

  descend(x : Int, y : Int) : Int {{
    if x = y then x <- 1
    else true and (if y < x then descend(x - 1, y) = 1 else descend(x, y - 1) = 1 fi) fi;
    x;
  }};

  main() : Object {{
    true and (if calm then calm and 1 / zero < zero / zero else calm fi);
    true and (if calm then calm else say("else\n") fi);       -- expect: else
    (if calm then say("then\n") else calm fi) and true;
    out_int(descend(3, 5)).out_string("\n");                  -- expect: 3
  }};
};
