// The Java twin of strings.tool, with a StringBuilder for the loop and buffered output.
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

public class Strings {
  static final Random random = new Random();

  static String pick(String a, String b, String c) {
    int choice = random.below(3);
    return choice == 0 ? a : choice == 1 ? b : c;
  }

  static String subject() {
    return "the " + pick("lazy", "greedy", "ambiguous") + " " + pick("parser", "lexer", "grammar");
  }

  static String sentence() {
    return subject() + pick(" shifts ", " reduces ", " accepts ") + subject() + ". ";
  }

  public static void main(String[] args) {
    try (var out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out)))) {
      for (int number = 0; number < 400000; number++) {
        StringBuilder paragraph = new StringBuilder();
        for (int i = 0; i < 12; i++) paragraph.append(sentence());
        out.println(number + ": " + paragraph);
      }
    }
  }
}
