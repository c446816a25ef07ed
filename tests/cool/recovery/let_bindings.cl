class Main {
  main() : Object {
    let a Int,          -- error: expected `:`
        b : Int <- 1,
        c : Int <- 1 +, -- error: expected an expression
        d : Int <- true -- error: the initial value of `d` must be `Int`
    in a + b + c + d
  };
};
