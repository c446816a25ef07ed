class Main inherits IO {
  kept : String <- "old";
  renew() : String { kept <- "new" };
  main() : Object {
    let s : String <- "a", n : Int <- 1 in {
      out_string(s.concat(s <- "b")).out_string("\n");          -- expect: bb
      out_string((s <- "c").concat(s)).out_string("\n");        -- expect: cb
      out_string(renew().concat(kept)).out_string("\n");        -- expect: newold
      out_int(n <- n + 1).out_int(n).out_string("\n");          -- expect: 21
      out_int(n + (n <- 10) + n).out_string("\n");              -- expect: 22
      out_string(s.substr({ s <- "xyz"; 1; }, 1));              -- expect: y
    }
  };
};
