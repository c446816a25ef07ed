class Main inherits IO {
  none : IO;
  main() : Object {
    none.out_int({ out_string("argument"); 1; })  -- expect: argument -- runtime error: void
  };
};
