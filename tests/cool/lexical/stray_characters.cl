class Main {
  a : Int <- 1 # 2;    -- error: unexpected character `#`
  b : Int <- $1;       -- error: unexpected character `$`
  c : Int <- 1;    -- error: unexpected control character U+0001
  d : String <- “hi”;  -- error: unexpected curly quote
  e : Int ← 1;         -- error: unexpected arrow -- hint: write a plain `<-`
  _f : Int;            -- error: a name cannot start with an underscore
  main() : Object { 0 };
};
