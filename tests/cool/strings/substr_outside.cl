class Main {
  main() : Object { "abc".substr(2, 2) };  -- runtime error: length 3
};
