class Main {
  self : Int;                        -- error: an attribute cannot be named `self`
  f(self : Int) : Object { 0 };      -- error: a parameter cannot be named `self`
  main() : Object { {
    self <- new Main;                -- error: `self` cannot be assigned
    let self : Int in 0;             -- error: a `let` variable cannot be named `self`
    case 1 of self : Int => 0; esac; -- error: a `case` variable cannot be named `self`
  } };
};
