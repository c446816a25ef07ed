-- c has: rt_choose_object\(is_taken
class List {
  head : Int;
  tail : List;
  init(h : Int, t : List) : List { { head <- h; tail <- t; self; } };
  head() : Int { head };
  tail() : List { tail };
};

class Main inherits IO {
  none : List;

  merge(a : List, b : List) : List {
    if isvoid a then b else
    if isvoid b then a else
    if a.head() < b.head() then (new List).init(a.head(), merge(a.tail(), b))
    else (new List).init(b.head(), merge(a, b.tail())) fi fi fi
  };

  main() : Object {
    let odd : List <- (new List).init(1, (new List).init(5, (new List).init(7, none))),
        even : List <- (new List).init(2, (new List).init(4, none)),
        all : List <- merge(odd, even) in
      while not isvoid all loop { out_int(all.head()); all <- all.tail(); } pool  -- expect: 12457
  };
};
