class Main { main() : Object { (new A).same(new A).twice(1, 2) }; };
class A { same(other : A) : A { self }; };
class A { same(other : A) : A { self }; };                -- error: class `A` is declared twice
class IO { same(other : IO) : IO { self }; };             -- error: cannot be defined again
class B {
  twice(a : Int) : Int { twice(1, 2) };
  twice(a : Int, b : Int) : Int { twice(1) };             -- error: method `twice` is declared twice
};
