class Main inherits IO {
  main():Object {out_int(1--2
  +2)};  -- expect: 3
};
