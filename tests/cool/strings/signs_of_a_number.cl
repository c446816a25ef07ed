-- input: +5
-- input: -5
-- input: +-5
-- input: -+5
class Main inherits IO {
  next() : SELF_TYPE { out_int(in_int()).out_string(";") };
  main() : Object { next().next().next().next() };  -- expect: 5;-5;0;0;
};
