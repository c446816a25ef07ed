class Main {
  a : Nothing;                      -- error: there is no class `Nothing`
  b : Boolean;                      -- error: there is no class -- hint: did you mean `Bool`?
  f(x : Strng) : Int { x.length() };  -- error: there is no class -- hint: did you mean `String`?
  g() : Absent { 0 };               -- error: there is no class `Absent`
  main() : Object { {
    new Absent;                     -- error: there is no class
    let y : Absent <- 1 in y;       -- error: there is no class
    let z : Absent[2] in z[0];      -- error: there is no class
    case 1 of y : Absent => y; esac;  -- error: there is no class
    self@Absent.main();             -- error: there is no class
  } };
};
