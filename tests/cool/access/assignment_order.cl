class Main inherits IO {
  none : Main;
  n : Int;
  main() : Object {
    out_int({ out_string("a"); none; }.n <- { out_string("b"); 1; })  -- expect: ab -- runtime error: void
  };
};
