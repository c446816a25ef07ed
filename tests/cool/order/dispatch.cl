class Main inherits IO {
  say(s : String) : String { { out_string(s); s; } };
  me(s : String) : SELF_TYPE { out_string(s) };
  two(a : String, b : String) : SELF_TYPE { out_string("\n") };
  number(n : Int) : Int { { out_int(n); n; } };
  main() : Object { {
    me("r").two(say("a"), say("b"));                                  -- expect: abr
    me("r")@Main.two(say("a"), say("b"));                             -- expect: abr
    me(say("a").concat(say("b")).concat(say("c").concat(say("d"))));
    me("\n");                                                         -- expect: dcbaabcd
    me(say("xyz").substr(number(1), number(2))).me("\n");             -- expect: 12xyzyz
    out_string(say("p")).out_int(number(3)).out_string("\n");         -- expect: 3pp3
    me("r").out_string(say("a")).out_string(say("b"));                -- expect: barab
  } };
};
