class Main {
  Count : Int;               -- error: but found `Count` -- hint: only a type's name starts with a capital
  size : int;                -- error: expected a type -- hint: starts with a capital letter
  Int total;                 -- error: but found `Int` -- hint: the type comes last
  yes : Bool <- True;        -- error: but found `True` -- hint: write `true`
  me : Main <- Main;         -- error: but found `Main` -- hint: `new Main` makes an object
  main() : Object { 0 };
};
class lower { };             -- error: expected a type
