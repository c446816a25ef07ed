class Main {
  main() : Object { {
    1 = "1";               -- error: `=` cannot compare `Int` with `String`
    true = 1;              -- error: `=` cannot compare `Bool` with `Int`
    new Object = "";       -- error: `=` cannot compare `Object` with `String`
    self = new IO;
  } };
};
