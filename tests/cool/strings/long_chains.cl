-- More pieces than a C compiler need take as arguments.
class Main inherits IO {
  n : Int;
  next() : Int { n <- n + 1 };
  main() : Object {
    let s : String <- in_string().concat("ab") in {
      out_int(s
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s).concat(s)
        .length()).out_string("\n");  -- expect: 578
      self
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
        .out_int(next()).out_int(next()).out_int(next()).out_int(next()).out_int(next())
      ;
      -- expect: 5049484746454443424140393837363534333231302928272625242322212019181716151413121110987654321
    }
  };
};
