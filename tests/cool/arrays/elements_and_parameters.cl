class Main inherits IO {
  words : String[2];
  things : Object[2];
  fill(cells[] : Int, count : Int) : Object {
    let i : Int in for (i <- 0; i < count; i <- i + 1) loop cells[i] <- i * i pool
  };
  main() : Object {
    let squares : Int[4], flags : Bool[1] in {
      fill(squares, 4);
      things[0] <- squares[3];
      copy().words[1] <- "shared";
      out_string(words[0].concat(words[1])).out_string(things[0].type_name()).out_int(squares[3]);
      out_int(if isvoid things[1] and not flags[0] then 1 else 0 fi);  -- expect: sharedInt91
    }
  };
};
