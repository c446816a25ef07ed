class Main inherits IO {
  x : Int;
  show(n : Int) : Object { out_int(n).out_string("\n") };
  main() : Object { {
    show(2 + 3 * 4 - 10 / 5 / 2);            -- expect: 13
    show(~2 - ~3);                           -- expect: 1
    show(2 * x <- 3 + 4);                    -- expect: 14
    show(2 * let y : Int <- 1 in y + 1);     -- expect: 4
    show(if not x < 3 then 1 else 0 fi);     -- expect: 1
    show(if (1 < 2) = true then 1 else 0 fi);  -- expect: 1
    show(x<-x<-
         2);                                 -- expect: 2
  } };
};
