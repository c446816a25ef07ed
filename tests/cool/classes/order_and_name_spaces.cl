-- A class may come before its parent, and a method may share a name with an attribute or be `self`.
class Main inherits Later {
  size() : Int { size + 1 };
  self() : Int { self.size() };
  main() : Object { out_int(self()) };  -- expect: 5
};
class Later inherits IO { size : Int <- 4; };
