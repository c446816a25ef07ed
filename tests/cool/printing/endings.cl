-- Reading is done where the program asks for it.
-- c has: rt_read_line\(RT_AT\(16, 32\)\)
-- What ends the program runs once, and is followed by no bookkeeping.
-- c lacks: Print_Abort
-- c lacks: rt_fail\(.*\n +RT_DROP_ROOTS
-- input: one
class Main inherits IO {
  describe(thing : Object) : String {
    case thing of
      word : String => word.concat("!").concat(word.substr(0, 1));
      other : Object => { abort(); ""; };
    esac
  };

  main() : Object {
    let n : Int, s : String <- in_string() in
      while n < 2 loop { out_string(describe(s)); n <- n + 1; } pool -- expect: one!oone!o
  };
};
