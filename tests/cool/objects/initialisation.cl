-- Every default is in place before any initialiser runs, even one of the parent's.
class Base inherits IO {
  first : Int <- peek();
  early : Int <- later + 1;
  later : Int <- 5;
  peek() : Int { 0 };
};
class Main inherits Base {
  word : String <- word.concat("w");
  kept : String;
  cells : Int[2];
  peek() : Int { { out_string("[".concat(word).concat("]")); word <- "x"; kept <- "k"; 9; } };
  main() : Object { out_int(first).out_int(early).out_int(later).out_string(word.concat(kept)) };
};  -- expect: []915xwk
