class Main inherits IO {
  o : Object;
  any : Object[1];
  main() : Object {
    let local : Object, n : Int in {
      out_int((o <- 1) + (local <- n + 2) + (any[0] <- 3) + (self.o <- n <- 4) + n);
      out_string(local <- "s").out_string(if (o <- true) then "t" else "f" fi);
      (local <- self).out_string(o.type_name());
    }  -- expect: 14stBool
  };
};
