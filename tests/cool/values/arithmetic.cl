class Main inherits IO {
  show(n : Int) : Object { out_int(n).out_string(" ") };
  main() : Object {
    let least : Int <- ~2147483647 - 1 in {
      show(~7 / 2); show(~7 % 2); show(7 % ~2); show(least / ~1); show(least % ~1); show(~least);
      out_int(65536 * 65536 + 2147483647 + 1);
    }  -- expect: -3 -1 1 -2147483648 0 -2147483648 -2147483648
  };
};
