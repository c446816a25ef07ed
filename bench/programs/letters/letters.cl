-- Goes through a string in the only way that COOL has: by taking substrings.
class Main inherits IO {
  text : String <- "a parser shifts tokens onto its stack until it can reduce them by some rule";

  score(sum : Int) : Int {
    let i : Int in {
      while i < text.length() - 2 loop
        let letter : String <- text.substr(i, 1) in {
          if letter = " " then sum <- sum * 31 + i else
          if letter = "t" then if text.substr(i, 3) = "the" then sum <- sum + 1 else 0 fi
          else 0 fi fi;
          i <- i + 1;
        }
      pool;
      sum;
    }
  };

  main() : Object {
    let round : Int, sum : Int in {
      while round < 5000000 loop { sum <- score(sum); round <- round + 1; } pool;
      out_int(sum).out_string("\n");
    }
  };
};
