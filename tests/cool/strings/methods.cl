class Main inherits IO {
  main() : Object {
    let s : String <- "hello" in
      out_int(s.length()).out_string(s.substr(1, 3)).out_string(s.substr(5, 0))
        .out_string(s@String.concat("!"))  -- expect: 5ellhello!
  };
};
