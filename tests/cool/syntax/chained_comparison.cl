class Main {
  main() : Object { 1 < 2 < 3 };  -- error: comparisons cannot be chained -- column: 27
};
