-- c lacks: set_defaults|Bare_initialise|class_name
class Bare { n : Int; next : Bare; };
class Named inherits Bare { name : String; };
class Main inherits IO {
  main() : Object { out_int((new Bare).n + (new Named).name.length()) };  -- expect: 0
};
