class Own inherits Own { };  -- error: class `Own` inherits from itself
class A inherits B { };      -- error: inherits from itself -- hint: A -> B -> A
class B inherits A { f() : Object { if true then self else new Own fi }; };
class Main { main() : Object { 0 }; };
