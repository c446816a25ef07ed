class Main inherits IO {
  main() : Object { out_int({ "s".abort(); 1; }) };  -- expect: Abort called from class String
};  -- status: 1
