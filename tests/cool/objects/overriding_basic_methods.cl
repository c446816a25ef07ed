class Loud inherits IO {
  out_string(s : String) : SELF_TYPE { self@IO.out_string(s.concat("!")) };
  type_name() : String { "mask" };
  abort() : Object { out_string("no") };
  copy() : SELF_TYPE { self };
  in_int() : Int { 42 };
};
class Louder inherits Loud { };
class Main inherits IO {
  main() : Object {
    let io : IO <- new Louder in {
      io.out_string("a").out_int(io.in_int()).abort();
      out_string(io.type_name()).out_string(io@Object.type_name()).out_string("\n");
      -- expect: a!42no!maskLouder
      out_string(if io.copy() = io then "same\n" else "other\n" fi);  -- expect: same
      io@Object.abort();  -- expect: Abort called from class Louder
    }  -- status: 1
  };
};
