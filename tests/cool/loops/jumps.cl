class Main inherits IO {
  i : Int;
  j : Int;
  main() : Object { {
    for (i <- 0; i < 9; i <- i + 1) loop {
      if i % 2 = 0 then continue else if i > 5 then break else out_int(i) fi fi
    } pool;
    out_string("\n");  -- expect: 135
    -- A jump in a loop's test belongs to the next loop out.
    for (i <- 0; i < 3; i <- i + 1) loop {
      for (j <- 0; { if j > i then continue else 0 fi; true; }; j <- j + 1) loop out_int(j) pool;
      out_string("never");
    } pool;
    out_string("\n");  -- expect: 001012
    while true loop out_int({ BREAK; 1; }).out_int({ out_string("first"); 2; }) pool;
    while true loop let o : Object <- break in out_string("never") pool;  -- expect: first
  } };
};
