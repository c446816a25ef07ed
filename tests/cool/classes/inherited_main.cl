class Base { main() : Int { 0 }; };  -- note: an inherited `main` does not count
class Main inherits Base { };        -- error: class `Main` has no method `main`
