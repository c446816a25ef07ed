-- flags: lib/Greeter.cl
class Main inherits IO {
  main() : Object { out_string((new Greeter).word()) };  -- expect: hello
};
