-- Counts the words on standard input with a binary search tree, in standard COOL. There is no `<`
-- on strings, so letters are compared by their place in the alphabet.

class Alphabet {
  letters : String <- "abcdefghijklmnopqrstuvwxyz";

  -- From 1 to 26, or 0 for anything else.
  place(letter : String) : Int {
    let n : Int <- letters.length() in {
      while if n = 0 then false else not letters.substr(n - 1, 1) = letter fi loop n <- n - 1 pool;
      n;
    }
  };

  is_before(a : String, b : String) : Bool {
    if b = "" then
      false
    else if a = "" then
      true
    else if a.substr(0, 1) = b.substr(0, 1) then
      is_before(rest(a), rest(b))
    else
      place(a.substr(0, 1)) < place(b.substr(0, 1))
    fi fi fi
  };

  rest(s : String) : String { s.substr(1, s.length() - 1) };
};

-- The empty tree.
class Tree inherits IO {
  add(word : String, order : Alphabet) : Tree { new Node.init(word) };
  print() : Object { self };
};

class Node inherits Tree {
  word : String;
  count : Int <- 1;
  before : Tree <- new Tree;
  after : Tree <- new Tree;

  init(w : String) : SELF_TYPE {
    {
      word <- w;
      self;
    }
  };

  add(w : String, order : Alphabet) : Tree {
    {
      if w = word then
        count <- count + 1
      else if order.is_before(w, word) then
        before <- before.add(w, order)
      else
        after <- after.add(w, order)
      fi fi;
      self;
    }
  };

  print() : Object {
    {
      before.print();
      out_int(count).out_string(" ").out_string(word).out_string("\n");
      after.print();
    }
  };
};

class Main inherits IO {
  alphabet : Alphabet <- new Alphabet;
  words : Tree <- new Tree;

  add_line(line : String) : Object {
    let word : String, i : Int in
      while i < line.length() loop {
        if 0 < alphabet.place(line.substr(i, 1)) then
          word <- word.concat(line.substr(i, 1))
        else if word = "" then
          0
        else {
          words <- words.add(word, alphabet);
          word <- "";
        } fi fi;
        i <- i + 1;
      } pool
  };

  main() : Object {
    let line : String in {
      while not (line <- in_string()) = "" loop add_line(line.concat(" ")) pool;
      words.print();
    }
  };
};
