-- c has: n != 0 && n != 2
-- c has: rt_string line = rt_read_line\(.*\s+(RT_KEEP.*\s+)?if \(.*\) \{\s+break;\s+\}\s+rt_string
-- c lacks: RT_FORGET\(\d\),
-- c lacks: \) \{\s+\} else
-- c has: rt_text_length\(s\) - 1,
-- input: one
-- input: skip
-- input: two
class Main inherits IO {
  show(s : String) : Object {
    if s = "skip\n" then 0 else out_string(s.substr(1, s.length() - 1)) fi
  };

  main() : Object {
    let line : String, n : Int <- 5 in {
      while if n = 0 then false else not n = 2 fi loop n <- n - 1 pool;
      out_int(n).out_string("\n");  -- expect: 2
      while not (line <- in_string()) = "" loop show(line.concat("\n")) pool;
      -- expect: ne
      -- expect: wo
    }
  };
};
