class Main {
  main() : Object {
    case 1 of       -- note: this `case` is still open
      n : Int => n;  -- error: expected `esac` after `;`
  };
  other() : Int { 1 };
};
