class Plain { n : Int; b : Bool; s : String; o : Object; };
class Main inherits IO {
  bit(b : Bool) : SELF_TYPE { out_int(if b then 1 else 0 fi) };
  main() : Object {
    let p : Plain <- new Plain, s : String, q : Plain in {
      bit(p.n = 0).bit(p.b = false).bit(p.s = "").bit(isvoid p.o).bit(s = "").bit(isvoid q);
      bit(new Int = 0).bit(new Bool = false).bit(new String = "");
      bit(isvoid 0).bit(isvoid s).bit(isvoid while false loop 0 pool);
    }  -- expect: 111111111001
  };
};
