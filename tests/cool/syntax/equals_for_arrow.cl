class Main {
  count : Int = 1;  -- error: but found `=` -- hint: write `<-` to give it a value
  main() : Object {
    let x : Int = 2 in x  -- error: but found `=` -- hint: write `<-`
  };
};
