class Main {
  none : Main;
  main() : Int { case none of o : Object => 1; esac };  -- runtime error: the value in this `case` is void
};
