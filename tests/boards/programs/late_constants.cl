-- These constants meet only once the blocks around them have been taken apart, too late to be
-- folded. An `int` of 16 bits would not hold the results.
class Main inherits IO {
  show(n : Int) : Object { out_int(n).out_string("\n") };
  flag : Bool <- true;
  flip() : Bool { flag <- not flag };

  main() : Object {{
    show({ flip(); 20000; } + 20000);                             -- expect: 40000
    show({ flip(); ~20000; } - 20000);                            -- expect: -40000
    show({ flip(); 300; } * 300);                                 -- expect: 90000
    show((let unused : Int in ~30000) / 7 * 100);                 -- expect: -428500
    show((if flip() then { flip(); 30000; } else 1 fi) + 30000);  -- expect: 60000
  }};
};
