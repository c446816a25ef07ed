-- Calls and little else: three classic recursive functions.
class Main inherits IO {
  main() : Object { {
    out_int(fibonacci(41)).out_string("\n");
    out_int(takeuchi(36, 24, 14)).out_string("\n");
    out_int(choose(30, 13)).out_string("\n");
  } };

  fibonacci(n : Int) : Int { if n < 2 then n else fibonacci(n - 1) + fibonacci(n - 2) fi };

  takeuchi(x : Int, y : Int, z : Int) : Int {
    if y < x then takeuchi(takeuchi(x - 1, y, z), takeuchi(y - 1, z, x), takeuchi(z - 1, x, y))
    else z fi
  };

  choose(n : Int, k : Int) : Int {
    if k = 0 then 1 else if k = n then 1 else choose(n - 1, k - 1) + choose(n - 1, k) fi fi
  };
};
