class Base inherits IO {
  twin : SELF_TYPE;
  count : Int <- 1;
  grow() : SELF_TYPE { { count <- count + 1; self; } };
  breed() : SELF_TYPE { let young : SELF_TYPE <- new SELF_TYPE in twin <- young };
  either(b : Bool) : SELF_TYPE { if b then self else twin fi };
};
class Heir inherits Base {
  name : String <- "heir";
  grow() : SELF_TYPE { self@Base.grow()@Base.grow() };
  show() : SELF_TYPE { out_string(name).out_int(count).out_string("\n") };
  show_twin() : Object { twin.show() };
};
class Main {
  main() : Object {
    let h : Heir <- new Heir in {
      h.grow().show();                 -- expect: heir3
      h.breed().show();                -- expect: heir1
      h.either(false).grow().grow();
      h.show_twin();                   -- expect: heir5
      h.twin.copy().grow().show();     -- expect: heir7
      h@Base.grow().show();            -- expect: heir4
    }
  };
};
