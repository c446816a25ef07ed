-- The twin of lists.tool. The empty list is void.
class List {
  head : Int;
  tail : List;

  init(h : Int, t : List) : List { { head <- h; tail <- t; self; } };
  head() : Int { head };
  tail() : List { tail };
};

class Main inherits IO {
  random : Random <- new Random;
  empty : List;

  merge(a : List, b : List) : List {
    if isvoid a then b
    else if isvoid b then a
    else if a.head() < b.head() then (new List).init(a.head(), merge(a.tail(), b))
    else (new List).init(b.head(), merge(a, b.tail())) fi fi fi
  };

  -- The first `count` elements, in order.
  sort(list : List, count : Int) : List {
    if count = 1 then (new List).init(list.head(), empty)
    else
      let rest : List <- list, i : Int in {
        while i < count / 2 loop { rest <- rest.tail(); i <- i + 1; } pool;
        merge(sort(list, i), sort(rest, count - i));
      }
    fi
  };

  main() : Object {
    let rounds : Int <- 3500, size : Int <- 2000, sum : Int in {
      while 0 < rounds loop
        let list : List, i : Int in {
          while i < size loop {
            list <- (new List).init(random.below(100000), list);
            i <- i + 1;
          } pool;
          list <- sort(list, size);
          while not isvoid list loop {
            sum <- sum + sum / 2 + list.head();
            sum <- sum - sum / 1000003 * 1000003;
            list <- list.tail();
          } pool;
          rounds <- rounds - 1;
        }
      pool;
      out_int(sum).out_string("\n");
    }
  };
};

class Random {
  seed : Int;

  below(bound : Int) : Int {
    let value : Int <- (seed <- seed * 1664525 + 1013904223) / 256 in {
      if value < 0 then value <- ~value else value fi;
      value - value / bound * bound;
    }
  };
};
