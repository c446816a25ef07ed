class Main inherits IO {
  main() : Object {
    let o : Object <- 1 in
      case o of n : Int => { o <- "s"; n <- n + 1; out_int(n).out_string(o.type_name()); }; esac
  };  -- expect: 2String
};
