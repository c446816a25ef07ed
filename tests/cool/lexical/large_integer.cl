class Main inherits IO {
  main() : Object { {
    out_int(007).out_string(" ").out_int(2147483647).out_string(" ");
    out_int(2147483648);  -- warning: is too large -- hint: it is taken as 2147483647
  } };  -- expect: 7 2147483647 2147483647
};
