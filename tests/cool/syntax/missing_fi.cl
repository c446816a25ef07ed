class Main {
  main() : Object {
    if true then 1     -- note: this `if` is still open
    else if false then 2
    else 3 fi          -- error: expected `fi` after `fi` -- hint: add `fi` here
  };
};
