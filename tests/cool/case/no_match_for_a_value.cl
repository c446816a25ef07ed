class Main {
  main() : Int { case true of n : Int => n; esac };  -- runtime error: no branch for class `Bool`
};
