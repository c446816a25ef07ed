class A { }; class B inherits A { }; class C inherits A { }; class D inherits B { };
class Main {
  a : A <- if true then new D else new C fi;
  b : B <- case a of x : A => new D; y : B => y; esac;
  c : B <- if true then new D else new C fi;    -- error: must be `B`, but this is `A`
  d : B <- case a of x : A => new D; y : C => y; esac;  -- error: must be `B`, but this is `A`
  e : Int <- if true then 1 else "" fi;         -- error: this is `Object` -- hint: in common
  main() : Object { case a of x : B => 0; y : B => 1; esac };  -- error: two branches for `B`
};
