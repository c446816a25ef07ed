-- The twin of strings.tool.
class Main inherits IO {
  random : Random <- new Random;

  pick(a : String, b : String, c : String) : String {
    let choice : Int <- random.below(3) in
      if choice = 0 then a else if choice = 1 then b else c fi fi
  };

  subject() : String {
    let adjective : String <- pick("lazy", "greedy", "ambiguous"),
        noun : String <- pick("parser", "lexer", "grammar")
    in "the ".concat(adjective).concat(" ").concat(noun)
  };

  sentence() : String {
    let first : String <- subject(), verb : String <- pick(" shifts ", " reduces ", " accepts ")
    in first.concat(verb).concat(subject()).concat(". ")
  };

  main() : Object {
    let number : Int in
      while number < 400000 loop
        let paragraph : String, i : Int in {
          while i < 12 loop {
            paragraph <- paragraph.concat(sentence());
            i <- i + 1;
          } pool;
          out_int(number).out_string(": ".concat(paragraph).concat("\n"));
          number <- number + 1;
        }
      pool
  };
};

class Random {
  seed : Int;

  below(bound : Int) : Int {
    let value : Int <- (seed <- seed * 1664525 + 1013904223) / 256 in {
      if value < 0 then value <- ~value else value fi;
      value - value / bound * bound;
    }
  };
};
