class Main {
  none : Main;
  main() : Object { none@Object.type_name() };  -- runtime error: void
};
