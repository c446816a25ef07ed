class Main inherits IO {
  a : Int <- let x : Int <- 2 in case x of y : Int => let z : Int <- x * y in z + 1; esac;
  b : Object <- let x : String <- "x" in x;
  main() : Object { out_int(a).out_string(b.type_name()) };  -- expect: 5String
};
