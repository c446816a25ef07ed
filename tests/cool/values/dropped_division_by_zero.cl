class Main {
  zero : Int;
  main() : Object { 1 / zero };  -- runtime error: division by zero
};
