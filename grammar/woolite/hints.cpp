// Woolite looks like Java and has much less. Each function here recognises some Java habits from
// the tokens around a syntax error, and says what Woolite wants instead.
#include "grammar/hints.h"

#include "grammar/woolite/reader.h"
#include "support/spelling.h"

namespace t2c::woolite {
namespace {

bool expects_statement(const SyntaxError& error) { return error.expects("while"); }
bool expects_member(const SyntaxError& error) { return error.expects("void"); }
bool expects_operand(const SyntaxError& error) { return error.expects("integer literal"); }
bool after_operand(const SyntaxError& error) { return error.expects("+"); }

bool has_no(const SyntaxError& error, const SeenToken& word, std::string_view advice) {
  return report(error, word.span, fmt::format("Woolite has no `{}`", word.text), advice);
}

std::string_view nearest_statement_word(std::string_view word) {
  return NearestName(word).offer("return").offer("else").best();
}

// In Woolite these words are ordinary names, so they must stand as they would in Java.
bool explain_java_word(const SyntaxError& error, const SeenToken& before, const SeenToken& word) {
  if (word.name != "identifier") return false;
  const std::string_view rest = error.file.text_of(word.span.after().through(error.file.whole()));
  const bool precedes_word = !next_word(rest).empty();
  if (is_one_of(word.text, {"public", "private", "protected", "static", "final", "abstract"})) {
    return precedes_word && is_one_of(before.name, {"", ";", "{", "}", "(", ",", "identifier"}) &&
           has_no(error, word, "leave it out: methods are public, and variables private");
  }
  if (is_one_of(word.text, {"break", "continue", "switch", "do"})) {
    return is_one_of(before.name, {";", "{", "}", ")", "else"}) &&
           skip_blanks(rest).find_first_of("=.[") != 0 &&
           has_no(error, word, "its control statements are `if`, `while`, `for` and `return`");
  }
  return word.text == "instanceof" && precedes_word &&
         is_one_of(before.name, {"identifier", ")", "]", "this"}) &&
         has_no(error, word, "write `(C) object != null`");
}

bool explain_java_words(const SyntaxError& error) {
  const auto& before = error.before;
  if (explain_java_word(error, before[2], before[1]) ||
      explain_java_word(error, before[1], before[0]) ||
      explain_java_word(error, before[0], error.found))
    return true;
  if (error.before[0].text == "out" && error.before[2].text == "System") {
    return has_no(error, error.before[2], "write `outnum(n)`, `outch(c)` or `outstr(s)`");
  }
  return false;
}

bool explain_braces(const SyntaxError& error) {
  const SeenToken& found = error.found;
  if (found.name == "}" && error.before[0].name == "{" && expects_member(error)) {
    return report(error, found.span, "a class cannot be empty", "declare a variable or a method");
  }
  if (found.name == "}" && is_one_of(error.before[0].name, {"{", ";"}) &&
      expects_statement(error)) {
    const auto& reported = error.diagnostics.all();
    bool was_skipped = !reported.empty() && reported.back().span.begin > error.opener.span.begin;
    return was_skipped || report(error, found.span, "there must be a statement before this `}`",
                                 "a method that does nothing can say `return;`");
  }
  if (found.name == "{" && expects_statement(error)) {
    return hint(error, "braces follow only `if`, `else`, `while` and `for`");
  }
  if (found.name == "class" && expects_statement(error) && !error.starts_line()) {
    return hint(error, "a class cannot be declared in a method");
  }
  if (error.expects("end of file") && found.name == "class") {
    return report(error, found.span, "a program is one class", "put this class inside the first");
  }
  return false;
}

bool explain_declaration(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const auto& before = error.before;
  bool after_first_name = before[0].name == "identifier" && error.expects("=");
  bool late = (found.name == "int" && (expects_statement(error) || before[1].name == "for")) ||
              (found.name == "identifier" && after_first_name && !error.starts_line());
  if (late || (found.name == "]" && before[0].name == "[" && before[1].name == "identifier" &&
               is_one_of(before[2].name, {";", "{", "}"}))) {
    const SeenToken& type = found.name == "int" ? found : found.name == "]" ? before[1] : before[0];
    if (std::string_view meant = nearest_statement_word(type.text); !meant.empty()) {
      error.diagnostics.error(type.span, "`{}` does not start a statement", type.text)
          .suggest(meant);
      return true;
    }
    return report(error, type.span, "a variable cannot be declared here",
                  "declare it at the start of the method, before the first statement");
  }
  bool after_variable =
      before[0].name == "identifier" && error.expects(";") && !after_operand(error);
  if (after_variable && found.name == "=") {
    return report(error, found.span, "a declaration cannot give a value",
                  "end it with `;`, and assign the variable in a statement");
  }
  if (after_variable && found.name == ",") return hint(error, "declare one variable at a time");
  if (after_variable && found.name == "[") {
    return hint(error, "the brackets belong to the type, as in `int[] a;`");
  }
  if (found.name == "(" && before[0].name == "identifier" && error.expects("identifier")) {
    return report(error, before[0].span,
                  fmt::format("the method `{}` has no result type", before[0].text),
                  "Woolite has no constructors; write a method such as `void init(...)`");
  }
  return false;
}

bool explain_statement(const SyntaxError& error) {
  const SeenToken& found = error.found;
  if (is_one_of(found.name, {"+", "-", "*", "/"}) && error.expects("=") && !after_operand(error) &&
      (error.text_after().starts_with('=') || error.text_after().starts_with(found.text))) {
    return report(error, found.span,
                  fmt::format("Woolite has no `{}{}`", found.text, error.text_after()[0]),
                  fmt::format("write `x = x {} ...`", found.text));
  }
  bool is_at_start = error.expects(".") && !after_operand(error);  // of a statement
  if (is_at_start && found.name == "=") {
    return report(error, found.span, "only a variable or an element can be assigned",
                  "it is written without parentheses");
  }
  if (is_at_start && !error.expects(";") &&
      is_one_of(found.name, {";", "+", "-", "*", "/", "=="})) {
    return report(error, found.span, "an expression cannot stand as a statement",
                  "only assignments and calls can");
  }
  if (found.name == "=" && error.expects("==") && error.expects(")")) {
    return hint(error, "to compare, write `==`");
  }
  return false;
}

bool explain_expression(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const auto& before = error.before;
  if (before[0].name == "identifier" && before[1].name == ".") {
    return report(error, before[0].span, "a variable cannot be reached through `.`",
                  before[2].name == "this"
                      ? "use its name alone"
                      : "variables are private; call a method that returns it");
  }
  if (before[0].name == "length" && found.name == "(") return hint(error, "write `.length` alone");
  if (before[0].name == "(" && before[2].name == "new") {
    return hint(error, "`new` takes no arguments; call a method such as `init` on the object");
  }
  if (before[0].name == "[" && before[1].name == "]" && !expects_operand(error)) {
    return hint(error, "only the first dimension of a new array has a size, as in `new int[3][]`");
  }
  if (found.name == "!" && expects_operand(error)) {
    return hint(error, "`!` applies to a whole comparison; put this one in parentheses");
  }
  if (is_one_of(found.name, {"==", "!=", "<", "<=", ">", ">="}) && after_operand(error)) {
    return report(error, found.span, "comparisons cannot be chained",
                  "write `a < b && b < c`, or put one in parentheses");
  }
  if (found.name == "identifier" && before[0].name == ")" && before[2].name == "(" &&
      before[3].name == ")") {
    return report(error, found.span, "a cast cannot take another cast",
                  "put the inner one in parentheses");
  }
  if (found.name == "int" && before[0].name == "(" && expects_operand(error)) {
    return hint(error, "only a class name can stand in a cast");
  }
  return false;
}

// After a line that ends in `(a)`, the `b` of `b = 1` has been read as the operand of a cast.
bool explain_false_cast(const SyntaxError& error) {
  const auto& before = error.before;
  if (error.found.name != "=" || before[1].name != ")" || before[3].name != "(" ||
      !error.expects(";"))
    return false;
  const Span gap = before[1].span.after();
  if (error.file.text_of({gap.begin, before[0].span.begin}).find('\n') == std::string_view::npos)
    return false;
  error.diagnostics.error(gap, "expected `;` after `)`").hint("add `;` here").fix(gap, ";");
  return true;
}

bool explain(const SyntaxError& error) {
  return explain_false_cast(error) || explain_java_words(error) || explain_braces(error) ||
         explain_declaration(error) || explain_statement(error) || explain_expression(error);
}

}  // namespace

const Syntax& syntax() {
  static const Syntax kSyntax = {
      .brackets = {{"(", ")"}, {"[", "]"}, {"{", "}"}},
      .groups = {{"a statement",
                  {"while", "for", "if", "else", "return", "identifier", "int", "{", "(", "new",
                   "this", "super", "null", "integer literal", "character literal",
                   "string literal"}},
                 {"a declaration", {"void", "class", "int", "identifier"}},
                 {"a type", {"int", "identifier"}},
                 {"",
                  {"+",
                   "-",
                   "*",
                   "/",
                   "==",
                   "!=",
                   "<",
                   "<=",
                   ">",
                   ">=",
                   "&&",
                   "||",
                   "[",
                   ".",
                   "(",
                   "identifier",
                   "new",
                   "this",
                   "super",
                   "null",
                   "integer literal",
                   "character literal",
                   "string literal"}},
                 {"an expression",
                  {"integer literal", "character literal", "string literal", "identifier", "!", "-",
                   "(", "new", "this", "super", "null"}}},
      .declaring_words = {"class", "void"},
      .explain = explain,
      .comment = "// ...",
      .doing_nothing = "it needs a statement",
  };
  return kSyntax;
}

void WooliteReader::foreign_operator() {
  lexeme.missing_operator(
      "Woolite",
      {{"%", "for `a % b`, write `a - a / b * b`"}, {"&", "write `&&`"}, {"|", "write `||`"}});
}

}  // namespace t2c::woolite
