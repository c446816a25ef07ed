// Builds random sentences from words, gathers them into paragraphs and prints those.
program Strings {
  do(new Writer().run(400000));
}

class Writer {
  var random: Random;

  def pick(a: String, b: String, c: String): String = {
    var choice: Int;
    var word: String;
    choice = random.below(3);
    if (choice == 0) word = a;
    else if (choice == 1) word = b;
    else word = c;
    return word;
  }

  def subject(): String = {
    var adjective: String;
    adjective = this.pick("lazy", "greedy", "ambiguous");
    return "the " + adjective + " " + this.pick("parser", "lexer", "grammar");
  }

  def sentence(): String = {
    var first: String;
    var verb: String;
    first = this.subject();
    verb = this.pick(" shifts ", " reduces ", " accepts ");
    return first + verb + this.subject() + ". ";
  }

  def run(paragraphs: Int): Int = {
    var number: Int;
    var paragraph: String;
    var i: Int;
    random = new Random();
    number = 0;
    while (number < paragraphs) {
      paragraph = "";
      i = 0;
      while (i < 12) {
        paragraph = paragraph + this.sentence();
        i = i + 1;
      }
      println(number + ": " + paragraph);
      number = number + 1;
    }
    return 0;
  }
}

class Random {
  var seed: Int;

  def below(bound: Int): Int = {
    var value: Int;
    seed = seed * 1664525 + 1013904223;
    value = seed / 256;
    if (value < 0) value = 0 - value;
    return value - value / bound * bound;
  }
}
