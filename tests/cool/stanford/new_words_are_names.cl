-- flags: --std=stanford
class TRUE { };
class Main inherits IO {
  public : Int <- 1;
  for(and : Int, or : TRUE) : Int { and + public };
  main() : Object { let break : Int <- 2, import : TRUE in out_int(for(break, import)) };  -- expect: 3
};
