class Main inherits IO {
  none : Object;
  same(a : Object, b : Object) : SELF_TYPE { out_int(if a = b then 1 else 0 fi) };
  main() : Object { {
    same(1, 1); same(true, true); same("ab", "a".concat("b")); same(none, none); same(self, self);
    out_string("\n");  -- expect: 11111
    same(1, 2); same(1, true); same(0, none); same(none, ""); same("1", 1); same(self, copy());
    same(new Object, new Object);
    out_int(if self = new IO then 1 else 0 fi);  -- expect: 00000000
  } };
};
