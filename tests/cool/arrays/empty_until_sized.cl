class Main {
  early : Int <- cells[0];  -- runtime error: index 0 is outside an array of length 0
  cells : Int[3];
  main() : Object { 0 };
};
