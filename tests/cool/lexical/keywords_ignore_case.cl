CLASS Main INHERITS IO {
  main() : Object {
    LeT x : Bool <- tRuE iN IF NOT x THEN 0 ELSE out_int(CaSe fALSE oF b : Bool => 7; EsAc) Fi
  };  -- expect: 7
};
