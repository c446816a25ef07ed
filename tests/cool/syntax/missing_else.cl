class Main {
  main() : Object { if true then 1 fi };  -- error: expected `else` -- hint: every `if` has an `else`
};
