-- error at 4: this string is never closed
class Main inherits IO {
  main() : Object { {
    out_string("no end);
    out_int(1);
  } };
};
