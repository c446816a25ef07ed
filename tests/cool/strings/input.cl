-- input: 12 and more
-- input:   -7
-- input: junk
-- input: a line
class Main inherits IO {
  main() : Object { {
    out_int(in_int()); out_int(in_int()); out_int(in_int());
    out_string(in_string()); out_int(in_string().length()); out_int(in_int());
  } };  -- expect: 12-70a line00
};
