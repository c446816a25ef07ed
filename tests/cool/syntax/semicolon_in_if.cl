class Main {
  main() : Object {
    if true then 1; else 2 fi  -- error: expected `else` -- hint: does not end with `;`
  };
};
