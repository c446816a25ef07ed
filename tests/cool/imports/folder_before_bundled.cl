-- flags: -I lib
import List;
import greeter;
class Main inherits IO {
  main() : Object { out_string((new List).origin().concat((new Greeter).word())) };  -- expect: lib hello
};
