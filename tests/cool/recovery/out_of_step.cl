-- What is skipped here opens a `case`, so nothing more is said until the next class.
class Main {
  main() : Object { {
    case 1 2 of  -- error: expected `of`
      a : Int => a;
      b : Bool => b;
    esac;
  } };
};
class Next { x : ; };  -- error: expected a type
