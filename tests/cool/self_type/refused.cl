class Main {
  me : SELF_TYPE <- new Main;        -- error: must be `SELF_TYPE`, but this is `Main` -- hint: subclass
  many : SELF_TYPE[2];               -- error: the elements of an array cannot be `SELF_TYPE`
  f(x : SELF_TYPE) : Int { 0 };      -- error: the type of a parameter cannot be `SELF_TYPE`
  g(m : Main) : SELF_TYPE { m.copy() };  -- error: must be `SELF_TYPE`, but this is `Main`
  h() : SELF_TYPE { if true then self else new Main fi };  -- error: must be `SELF_TYPE`
  main() : Object { {
    self@SELF_TYPE.main();           -- error: the class after `@` cannot be `SELF_TYPE`
    case self of s : SELF_TYPE => 0; esac;  -- error: the type of a `case` variable cannot be
    (new Main).me <- new Main;       -- error: can be assigned only through `self`
  } };
};
