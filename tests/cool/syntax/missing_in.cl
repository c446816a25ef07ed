class Main {
  main() : Object {
    let x : Int <- 1 {  -- error: expected `in` or `,`, but found `{`
      x;
    }
  };
  other(a : Int, b : Int) : Int { a };
};
