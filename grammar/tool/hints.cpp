// Most people come to Tool from Java. Each function here recognises some of their habits from
// the tokens around a syntax error, and says what Tool wants instead.
#include "grammar/hints.h"

#include <algorithm>

#include "grammar/tool/reader.h"
#include "support/spelling.h"

namespace t2c::tool {
namespace {

bool expects_expression(const SyntaxError& error) { return error.expects("integer literal"); }
bool expects_statement(const SyntaxError& error) { return error.expects("while"); }
bool expects_member(const SyntaxError& error) { return error.expects("def") && error.expects("}"); }

// The statement so far is a single name.
bool after_first_name(const SyntaxError& error) {
  return error.before[0].name == "identifier" && error.expects("=") && error.expects("[");
}

std::string_view tool_type(std::string_view java) {
  return java == "int" ? "Int" : is_one_of(java, {"boolean", "bool"}) ? "Bool" : java;
}

// `int x;`, `int[] x;` or `int f(...)`. `rest` is the text after the type's name.
bool java_declaration(const SyntaxError& error, const SeenToken& type, std::string_view rest) {
  rest = skip_blanks(rest);
  bool is_array = rest.starts_with("[]");
  if (is_array) rest = skip_blanks(rest.substr(2));
  std::string_view name = next_word(rest);
  if (name.empty()) return false;
  std::string spelled = fmt::format("{}{}", tool_type(type.text), is_array ? "[]" : "");
  if (type.text == "void") spelled = "Int";
  if (skip_blanks(rest.substr(name.size())).starts_with('(')) {
    return report(error, type.span, "a method is declared with `def`",
                  fmt::format("write `def {}(...): {} = {{ ... }}`", name, spelled));
  }
  return report(error, type.span, "a variable is declared with `var`, and its type comes last",
                fmt::format("write `var {}: {};`", name, spelled));
}

bool explain_declaration(const SyntaxError& error) {
  const SeenToken& found = error.found;
  bool names_type = is_one_of(found.name, {"identifier", "Int", "Bool", "String"});
  if (is_one_of(found.text, {"public", "private", "protected", "static", "final", "override"}) &&
      (expects_member(error) || error.expects("class"))) {
    return report(error, found.span, fmt::format("Tool has no `{}`", found.text), "leave it out");
  }
  if (names_type && (expects_member(error) || expects_statement(error))) {
    bool misspelt = !NearestName(found.text).offer("var").offer("def").best().empty();
    return !misspelt && java_declaration(error, found, error.text_after());
  }
  if (found.name == "var" && expects_statement(error)) {
    return report(error, found.span, "a variable cannot be declared here",
                  "declare it at the start of a method, before the first statement");
  }
  if (found.name == "var" && expects_member(error)) {
    return report(error, found.span, "a field cannot be declared after a method",
                  "move it to the start of the class");
  }
  if (found.name == "=" && error.expects(";") && !error.expects("+") && !error.expects("}")) {
    return report(error, found.span, "a declaration cannot give a value",
                  "end it with `;`, and assign the variable in a statement");
  }
  if (names_type && error.expects(":") && is_one_of(error.before[1].name, {"(", ",", "var"})) {
    return hint(error, "write the name first, as in `count: Int`");
  }
  if (found.name == "{" && error.expects("=") && !after_first_name(error)) {
    error.report_missing("=");
    return true;
  }
  if (found.name == "Unit")
    return hint(error, "every method returns a value; only `main` is `Unit`");
  if (found.name == "[" && error.before[1].name == ":") return hint(error, "only `Int[]` exists");
  return false;
}

bool explain_return(const SyntaxError& error) {
  constexpr std::string_view kAdvice = "keep the result in a variable, and return it at the end";
  if (error.found.name == "return" && expects_statement(error)) {
    return report(error, error.found.span, "`return` can only be the last statement of a method",
                  kAdvice);
  }
  if (error.found.name == "}" && error.expects("return")) {
    return report(error, error.found.span, "this method ends without `return`",
                  "every method ends with `return value;`");
  }
  if (error.before[0].name == "return" && error.found.name == ";") {
    return hint(error, "every method returns a value");
  }
  if (error.expected.size() == 1 && error.expects("}") && error.before[0].name == ";") {
    if (!is_one_of(error.found.name, {"def", "class", "end of file", ";"})) {
      return report(error, error.found.span, "nothing can follow a method's `return`", kAdvice);
    }
  }
  return false;
}

bool bare_call(const SyntaxError& error, Span start) {
  return report(error, start, "an expression cannot stand as a statement",
                "to call a method and drop its result, write `do(object.method(...));`");
}

bool call_without_this(const SyntaxError& error, bool as_statement) {
  const SeenToken& name = error.before[0];
  Diagnostic& diagnostic =
      error.diagnostics.error(name.span, "the call of `{}` has no object before it", name.text);
  if (as_statement) {
    diagnostic.hint("write `do(this.{}(...));`", name.text);
  } else {
    diagnostic.hint("write `this.{}(...)`", name.text).fix(name.span.start(), "this.");
  }
  return true;
}

// Only one that suits what follows: `bar(1)`, `val += 1` and `Car c;` hold no misspelt `var`.
std::string_view keyword_meant_by_first_name(const SyntaxError& error) {
  const std::string_view name = error.before[0].text;
  const bool is_sign = error.found.name == "-" && !next_word(error.text_after()).empty();
  if (is_one_of(error.found.name, {".", "+", "-", "*", "/"}) && !is_sign) return {};
  NearestName keyword(name);
  const bool may_be_class = std::isupper(static_cast<unsigned char>(name[0])) &&
                            !skip_blanks(error.text_after()).starts_with(':');
  if (error.found.name == "identifier" && !may_be_class) keyword.offer("var");
  for (const char* word : {"while", "println", "return", "else", "if"}) keyword.offer(word);
  return keyword.best();
}

bool explain_first_name(const SyntaxError& error) {
  const SeenToken& name = error.before[0];
  std::string_view found = error.found.name;
  if (name.text == "System" || name.text == "print") {
    return report(error, name.span, fmt::format("Tool has no `{}`", name.text),
                  "write `println(value);`");
  }
  if (is_one_of(name.text, {"for", "switch", "break", "continue"})) {
    return report(error, name.span, fmt::format("Tool has no `{}`", name.text),
                  "its only control statements are `if` and `while`");
  }
  if (const std::string_view keyword = keyword_meant_by_first_name(error); !keyword.empty()) {
    error.diagnostics.error(name.span, "`{}` does not start a statement", name.text)
        .suggest(keyword);
    return true;
  }
  if (found == "(") return call_without_this(error, true);
  if (found == ".") return bare_call(error, name.span);
  if (is_one_of(found, {"+", "-", "*", "/"})) {
    return hint(error, fmt::format("Tool has no `++` or `+=`: write `{0} = {0} {1} ...;`",
                                   name.text, found));
  }
  return java_declaration(error, name,
                          error.file.text_of(name.span.after().through(error.file.whole())));
}

bool explain_statement(const SyntaxError& error) {
  const SeenToken& found = error.found;
  if (after_first_name(error) && error.before[1].name != ":") return explain_first_name(error);
  if (found.name == "]" && error.before[0].name == "[" && error.before[1].name == "identifier") {
    const SeenToken& type = error.before[1];
    return java_declaration(error, type,
                            error.file.text_of(type.span.after().through(error.file.whole())));
  }
  if (!expects_statement(error)) return false;
  std::string_view rest = skip_blanks(error.text_after());
  if (found.name == "this" && rest.starts_with('.')) {
    std::string_view member = next_word(rest.substr(1));
    if (skip_blanks(skip_blanks(rest.substr(1)).substr(member.size())).starts_with('=')) {
      return report(error, found.span, "a field is used by its name alone",
                    fmt::format("write `{} = ...;`", member));
    }
  }
  return is_one_of(found.name, {"this", "new"}) && bare_call(error, found.span);
}

bool explain_expression(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const auto& before = error.before;
  if (found.name == "-" && expects_expression(error)) {
    std::string_view operand = next_word(error.text_after());
    if (operand == "2147483648") operand = "2147483647 - 1";
    return report(error, found.span, "Tool has no unary minus",
                  fmt::format("write `0 - {}`", operand.empty() ? "x" : operand));
  }
  if (found.name == "(" && before[0].name == "identifier" && error.expects("+")) {
    return call_without_this(error, false);
  }
  if (before[0].name == "identifier" && before[1].name == ".") {
    return hint(error, before[2].name == "this" ? "a field is used without `this.`"
                                                : "only methods can be reached through `.`");
  }
  if (before[0].name == "length" && found.name == "(") return hint(error, "write `.length` alone");
  if (before[0].name == "(" && before[2].name == "new") {
    return hint(error, "`new` takes no arguments; call a method such as `init` on the object");
  }
  if (before[1].name == "new" && found.name == "[") return hint(error, "only `new Int[n]` exists");
  if (found.name == "=" && error.expects("==") && error.expects(")")) {
    return hint(error, "to compare, write `==`");
  }
  return false;
}

// Recovery skipped the start of this `if`, took a declaration for a statement, or skipped the
// `return` of this method.
bool is_consequence(const SyntaxError& error) {
  if (is_one_of(error.found.name, {"else", "var"})) return error.follows_mistake;
  if (error.found.name != "}" || !error.expects("return")) return false;
  auto is_in_method = [&](const Diagnostic& each) {
    return each.span.begin > error.opener.span.begin;
  };
  auto is_return = [](std::string_view word, std::string_view) { return word == "return"; };
  const std::string_view body = error.file.text_of(error.opener.span.through(error.found.span));
  return error.follows_mistake || (std::ranges::any_of(error.diagnostics.all(), is_in_method) &&
                                   !find_word(body, is_return).empty());
}

bool explain(const SyntaxError& error) {
  if (is_consequence(error)) return true;
  if (error.before[0].name.empty() && error.found.name == "class") {
    return hint(error, "a file starts with `program Name { ... }`, and the classes follow");
  }
  return explain_return(error) || explain_declaration(error) || explain_statement(error) ||
         explain_expression(error);
}

}  // namespace

const Syntax& syntax() {
  static const Syntax kSyntax = {
      .brackets = {{"(", ")"}, {"[", "]"}, {"{", "}"}},
      .groups = {{"an expression",
                  {"integer literal", "string literal", "identifier", "true", "false", "this",
                   "new", "!", "("}},
                 {"a statement", {"while", "if", "println", "do", "identifier", "{", "else"}},
                 {"a type", {"Bool", "Int", "String", "identifier"}},
                 {"", {"+", "-", "*", "/", "<", "==", "&&", "||", "[", "."}}},
      .declaring_words = {"class", "def"},
      .explain = explain,
      .comment = "// ...",
      .doing_nothing = "`{ }` does nothing",
  };
  return kSyntax;
}

void ToolReader::foreign_operator() {
  lexeme.missing_operator("Tool", {{">", "for `a > b`, write `b < a`"},
                                   {">=", "for `a >= b`, write `!(a < b)`"},
                                   {"<=", "for `a <= b`, write `!(b < a)`"},
                                   {"!=", "for `a != b`, write `!(a == b)`"},
                                   {"%", "for `a % b`, write `a - a / b * b`"},
                                   {"&", "write `&&`"},
                                   {"|", "write `||`"}});
}

}  // namespace t2c::tool
