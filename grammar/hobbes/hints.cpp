// Most people come to Hobbes from Tiger, and some from C. Each function here recognises some of
// their habits from the tokens around a syntax error, and shows the Hobbes form.
#include "grammar/hints.h"

#include "grammar/hobbes/reader.h"

namespace t2c::hobbes {
namespace {

constexpr size_t kFarthestLook = 1 << 16;  // in bytes

bool expects_expression(const SyntaxError& error) { return error.expects("integer literal"); }
bool after_expression(const SyntaxError& error) { return error.expects("+"); }

bool starts_declaration(std::string_view token) {
  return is_one_of(token, {"var", "function", "type"});
}

// Whether an unmatched `closer` follows, before the enclosing sequence ends.
bool is_closed_later(std::string_view text, std::string_view opener, std::string_view closer) {
  text = text.substr(0, kFarthestLook);
  int brackets = 0;
  int openers = 0;
  while (brackets >= 0 && !(text = skip_blanks(text)).empty()) {
    std::string_view token = next_word(text);
    if (token.empty()) token = text.substr(0, text[0] == '"' ? text.find('"', 1) + 1 : 1);
    if (token.empty()) break;
    if (token == "(" || token == "let") ++brackets;
    if (token == ")" || token == "end") --brackets;
    if (token == opener) ++openers;
    if (token == closer && --openers < 0) return true;
    text.remove_prefix(token.size());
  }
  return false;
}

// `opener` is `if` or `do`, and `closer` could come next.
bool explain_closer(const SyntaxError& error, std::string_view opener, std::string_view closer) {
  const SeenToken& found = error.found;
  if (opener == "if" && is_one_of(found.text, {"elseif", "elsif", "elif"})) {
    return report(error, found.span, fmt::format("Hobbes has no `{}`", found.text),
                  "write `else if`, and end each `if` with its own `endif`");
  }
  if (is_one_of(found.text, {"fi", "od", "endwhile", "endfor"})) {
    error.report().suggest(closer);
    return true;
  }
  if (found.name == ";" && is_closed_later(error.text_after(), opener, closer)) {
    return hint(error, "several expressions need parentheses: `(first; second)`");
  }
  bool ends_something = starts_declaration(found.name) ||
                        is_one_of(found.name, {";", ",", ")", "]", "}", "in", "end", "then", "else",
                                               "endif", "to", "do", "done", "end of file"});
  if (!ends_something) return false;
  Diagnostic& missing = error.report_missing(closer).hint(
      "unlike in Tiger, write `{}`", opener == "if" ? "if ... then ... endif" : "... do ... done");
  if (error.opener.name == opener)
    missing.note(error.opener.span, "this `{}` is still open", opener);
  return true;
}

// The name before the `[ ... ]` that the last token closed.
Span name_before_brackets(const SyntaxError& error) {
  std::string_view text = error.file.text_of({error.file.base, error.before[0].span.begin});
  size_t end = text.size();
  for (int depth = 1; depth > 0 && end > 0;) {
    --end;
    depth += text[end] == ']' ? 1 : text[end] == '[' ? -1 : 0;
  }
  auto in_name = [](unsigned char byte) { return std::isalnum(byte) || byte == '_'; };
  while (end > 0 && std::isspace(static_cast<unsigned char>(text[end - 1]))) --end;
  size_t begin = end;
  while (begin > 0 && in_name(text[begin - 1])) --begin;
  return {error.file.base + static_cast<uint32_t>(begin),
          error.file.base + static_cast<uint32_t>(end)};
}

bool missing_new(const SyntaxError& error, Span type, std::string_view what,
                 std::string_view rest) {
  error.diagnostics.error(type, "{} is created with `new`", what)
      .hint("unlike in Tiger, write `new {} {}`", error.file.text_of(type), rest)
      .fix(type.start(), "new ");
  return true;
}

bool explain_creation(const SyntaxError& error) {
  const auto& before = error.before;
  std::string_view found = error.found.name;
  if (found == "{" && before[0].name == "identifier" && error.expects("(") && error.expects("[")) {
    return missing_new(error, before[0].span, "a record", "{...}");
  }
  if (found == "of" && before[0].name == "]") {
    return missing_new(error, name_before_brackets(error), "an array", "[size] of value");
  }
  if (before[0].name == "]" && error.expects("of")) {
    return hint(error, "give the elements a first value: `new T [size] of value`");
  }
  if (before[1].name == "new" && before[0].name == "identifier") {
    return hint(error, "write `new T {field = value}` or `new T [size] of value`");
  }
  return false;
}

bool explain_declaration(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const auto& before = error.before;
  if (error.expects(":=") && !after_expression(error)) {
    if (found.name == "=") {
      error.report().hint("write `:=`").fix(found.span, ":=");
      return true;
    }
    if (before[1].name != "for") return hint(error, "every variable is given a value with `:=`");
  }
  if (error.expected.size() == 1 && error.expects(":")) {
    return hint(error, "each parameter and field has a type, as in `count: int`");
  }
  if (is_one_of(found.name, {"array", "{"}) && is_one_of(before[0].name, {":", "of"}) &&
      !expects_expression(error)) {
    return hint(error, "only a type's name can stand here; declare it with `type`");
  }
  if (found.name == "identifier" && error.expects("var") && !after_expression(error) &&
      skip_blanks(error.text_after()).starts_with(':')) {
    error.report().hint("a variable is declared with `var`").fix(found.span.start(), "var ");
    return true;
  }
  if (before[0].name == "identifier" && is_one_of(before[1].name, {";", "in", "("}) &&
      after_expression(error) &&
      (found.name == ":" ||
       (found.name == "identifier" && is_one_of(before[0].text, {"int", "string"})))) {
    return report(error, before[0].span, "a variable cannot be declared here",
                  "write `var name := value` between `let` and `in`");
  }
  bool starts_member = is_one_of(before[0].name, {";", "in", "(", ""}) && expects_expression(error);
  if (starts_declaration(found.name) && (starts_member || error.expects("end")) &&
      !next_word(error.text_after()).empty()) {
    return report(error, found.span, "a declaration cannot stand here",
                  "declarations go between `let` and `in`");
  }
  return false;
}

bool explain_expression(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const SeenToken& last = error.before[0];
  if (last.name == ";" && is_one_of(found.name, {")", "end"}) && expects_expression(error)) {
    error.diagnostics.error(last.span, "a sequence cannot end with `;`")
        .hint("`;` stands between expressions; delete this one")
        .fix(last.span, "");
    return true;
  }
  if (found.name == "/" && last.name == "*") {
    return report(error, last.span.through(found.span), "`*/` closes no comment",
                  "unlike in Tiger, comments do not nest");
  }
  if (!after_expression(error)) return false;
  if (is_one_of(found.name, {"=", "<>", "<", "<=", ">", ">="})) {
    return report(error, found.span, "comparisons cannot be chained",
                  "write `a < b & b < c`, or put one in parentheses");
  }
  if (is_one_of(found.name, {".", "["})) {
    return report(error, found.span,
                  fmt::format("`{}` can follow only a variable, a field or an element", found.text),
                  "keep the value in a variable first");
  }
  if (found.name == ":=") {
    return report(error, found.span, "only a variable, a field or an element can be assigned",
                  "to compare, write `=`");
  }
  if (found.name == ";" && error.expects("end of file")) {
    return hint(error, "a program is one expression; a sequence needs parentheses");
  }
  return false;
}

// A string may span lines, so a forgotten quote turns the code after it inside out.
bool explain_long_string(const SyntaxError& error) {
  const SeenToken& last = error.before[0];
  if (last.name != "string literal" || last.text.find('\n') == std::string_view::npos) return false;
  if (error.found.span.begin != last.span.end) return false;
  error.report().note(last.span,
                      "this string runs over several lines; is its closing `\"` missing?");
  return true;
}

// A `;` is never what is missing between declarations, or at the end.
bool explain_without_semicolon(const SyntaxError& error) {
  bool at_end = is_one_of(error.found.name, {"end of file", ")", "end"});
  if (!error.expects(";") || !(at_end || error.expects("in"))) return false;
  SyntaxError without_semicolon = error;
  std::erase(without_semicolon.expected, ";");
  without_semicolon.report();
  return true;
}

// Recovery at a `;` left the rest of an `if` or a loop behind. That is no new mistake.
bool is_left_over(const SyntaxError& error) {
  return error.diagnostics.has_errors() && !error.expects(error.closer) &&
         is_one_of(error.opener.name, {"if", "do"}) &&
         is_one_of(error.found.name, {"else", "endif", "done"});
}

// The lexer lets `//*` through, since that may be a division and then a comment.
bool explain_slashes(const SyntaxError& error) {
  return error.found.name == "/" && error.text_after().starts_with('/') &&
         report(error, error.found.span, "`//` does not start a comment", "write `/* ... */`");
}

bool explain(const SyntaxError& error) {
  return explain_slashes(error) || is_left_over(error) || explain_long_string(error) ||
         explain_creation(error) ||
         (error.expects("endif") && explain_closer(error, "if", "endif")) ||
         (error.expects("done") && explain_closer(error, "do", "done")) ||
         explain_declaration(error) || explain_expression(error) ||
         explain_without_semicolon(error);
}

}  // namespace

const Syntax& syntax() {
  static const Syntax kSyntax = {
      .brackets =
          {{"(", ")"}, {"[", "]"}, {"{", "}"}, {"let", "end"}, {"if", "endif"}, {"do", "done"}},
      .groups = {{"an expression",
                  {"integer literal", "string literal", "identifier", "nil", "new", "-", "(", "if",
                   "while", "for", "break", "let"}},
                 {"a declaration", {"var", "function", "type"}},
                 {"", {".", "[", "(", ":="}},
                 {"", {"+", "-", "*", "/", "=", "<>", "<", "<=", ">", ">=", "&", "|"}}},
      .declaring_words = {},
      .explain = explain,
      .comment = "/* ... */",
      .doing_nothing = "it needs an expression; `()` does nothing",
      .counts_brackets = false,  // recovery.h throws some away unseen
  };
  return kSyntax;
}

void HobbesReader::foreign_operator() {
  lexeme.missing_operator("Hobbes", {{"==", "write `=`"},
                                     {"!=", "write `<>`"},
                                     {"&&", "write `&`"},
                                     {"||", "write `|`"},
                                     {"!", "write `not(...)`"},
                                     {"%", "for `a % b`, write `a - a / b * b`"}});
}

}  // namespace t2c::hobbes
