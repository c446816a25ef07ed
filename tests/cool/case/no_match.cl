class Main {
  pick(o : Object) : String { case o of n : Int => "int"; esac };  -- runtime error: no branch for class `Main`
  main() : Object { pick(self) };
};
