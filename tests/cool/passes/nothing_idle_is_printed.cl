-- c has: for \(.*;; i\+\+\) \{\s+rt_check_
-- c lacks: \n  return;\n\}
class Quiet inherits IO {
  size() : Int { 2 };
  say(n : Int) : Object { 0 };
};

class Loud inherits Quiet {
  say(n : Int) : Object { out_int(n) };
};

class Main {
  one : Quiet <- new Quiet;
  other : Quiet <- new Loud;

  main() : Object {
    let i : Int in
      while i < one.size() + other.size() loop {
        one.say(i);
        other.say(i);  -- expect: 0123
        one <- new Quiet;
        i <- i + 1;
      } pool
  };
};
