class A { }; class B inherits A { };
class Main inherits IO {
  main() : Object { {
    out_int(case 1 of o : Object => 0; n : Int => n + 1; s : String => 9; esac);
    out_string(case out_int(3).in_int() of o : Object => o.type_name(); b : Bool => ""; esac);
    out_int(case new B of o : Object => 0; a : A => 4; m : Main => 9; n : Int => n; esac);
  } };  -- expect: 23Int4
};
