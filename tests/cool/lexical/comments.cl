(* outer (* inner *) -- this hides no closing mark *)
(**) (***) (*) is still open here *)
-- (* opens nothing
class Main inherits IO {
  main() : Object { out_string("(* kept *)" (* " *)) };  -- expect: (* kept *)
};
-- The last line has no line end.