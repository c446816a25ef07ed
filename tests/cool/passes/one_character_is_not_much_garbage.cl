-- A substring of one character is small, so a loop that takes them marks no rounds.
-- c lacks: rt_reuse_since
class Main inherits IO {
  main() : Object {
    let text : String <- "banana", i : Int, count : Int in {
      while i < text.length() loop {
        if text.substr(i, 1) = "a" then count <- count + 1 else 0 fi;
        i <- i + 1;
      } pool;
      out_int(count); -- expect: 3
    }
  };
};
