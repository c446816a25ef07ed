-- c has: IO base;
-- A dispatcher names the class that it calls.
-- c has: == Tag_Cat\) \{\n +return Cat_says
class Cat { says() : String { "miaow" }; };
class Lion inherits Cat { says() : String { "roar" }; };

class Main inherits IO {
  pet : Cat <- if in_int() = 0 then new Lion else new Cat fi;
  main() : Object { out_string(pet.says()) };  -- expect: roar
};
