class Main inherits IO {
  x : Int;
  main() : Object { {
    x = 5;       -- warning: the result of this comparison is not used -- hint: to assign, write `<-`
    out_int(x);  -- expect: 0
  } };
};
