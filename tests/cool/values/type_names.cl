class Main inherits IO {
  name(o : Object) : Object { out_string(o.type_name().concat(" ")) };
  main() : Object { {
    name(1); name(true); name(""); name(new Object); name(new IO); name(self);
    out_string({ out_int(0); 1; }.type_name()).out_string((isvoid self).type_name());
  } };  -- expect: Int Bool String Object IO Main 0IntBool
};
