class Main inherits IO {
  flag : Bool;
  main() : Object { {
    if if if flag then false else false fi then true else false fi then {
      while flag loop 0 pool;
      out_string("wrong\n");
    } else 0 fi;
    out_int(if flag then 7 else 7 fi);  -- expect: 7
  } };
};
