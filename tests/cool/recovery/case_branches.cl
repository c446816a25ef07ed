class Main {
  main() : Object {
    case 1 of
      a Int => a;        -- error: expected `:`
      b : Bool b;        -- error: expected `=>`
      c : String => c + 1;  -- error: an operand of `+` must be `Int`
    esac
  };
};
