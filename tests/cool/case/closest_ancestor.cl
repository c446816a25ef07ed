class A { }; class B inherits A { }; class C inherits B { }; class D inherits A { };
class Main inherits IO {
  kind(x : Object) : Object {
    case x of
      o : Object => out_string("object ");
      a : A => out_string("a ");
      n : Int => out_int(n + 1).out_string(" ");
      b : B => out_string(b.type_name()).out_string(" ");
      s : String => out_string(s);
      t : Bool => out_string(if t then "yes " else "no " fi);
    esac
  };
  main() : Object { {
    kind(new A); kind(new C); kind(new D); kind(self); kind(4); kind(false); kind("end");
  } };  -- expect: a C a object 5 no end
};
