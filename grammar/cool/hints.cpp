// Each function here recognises some of the usual slips from the tokens around a syntax error, and
// says what COOL wants instead.
#include <algorithm>
#include <cctype>

#include "grammar/cool/reader.h"
#include "grammar/hints.h"

namespace t2c::cool {
namespace {

bool expects_expression(const SyntaxError& error) { return error.expects("integer literal"); }
bool after_expression(const SyntaxError& error) { return error.expects("+"); }

bool expects_feature(const SyntaxError& error) {
  return error.expects("identifier") && error.expects("}") && !expects_expression(error);
}

bool with_replacement(const SyntaxError& error, std::string_view advice, std::string_view text) {
  error.report().hint("{}", advice).fix(error.found.span, text);
  return true;
}

bool missing(const SyntaxError& error, std::string_view token) {
  Diagnostic& diagnostic = error.report_missing(token);
  if (token == error.closer) {
    diagnostic.note(error.opener.span, "this `{}` is still open", error.opener.text);
  }
  return true;
}

bool is_same_but_for_case(std::string_view one, std::string_view other) {
  auto same = [](unsigned char a, unsigned char b) { return std::tolower(a) == std::tolower(b); };
  return std::ranges::equal(one, other, same);
}

bool is_class(const SyntaxError& error, std::string_view name) {
  auto declares_it = [&](std::string_view word, std::string_view rest) {
    return is_same_but_for_case(word, "class") && next_word(rest) == name;
  };
  return is_one_of(name, {"Object", "IO", "Int", "String", "Bool"}) ||
         !find_word(error.file.text_of(error.file.whole()), declares_it).empty();
}

// The variable, method or constant that differs from this name only in case, or nothing.
std::string_view small_twin(const SyntaxError& error, std::string_view name) {
  auto is_twin = [&](std::string_view word, std::string_view) {
    return std::islower(static_cast<unsigned char>(word[0])) && is_same_but_for_case(word, name);
  };
  auto is_declared = [&](std::string_view word, std::string_view rest) {
    if (!is_twin(word, rest)) return false;
    return skip_blanks(rest).starts_with(skip_blanks(error.text_after()).starts_with('(') ? '('
                                                                                          : ':');
  };
  const std::string_view known = find_word(
      "self true false out_string out_int in_string in_int abort type_name copy length concat "
      "substr",
      is_twin);
  return known.empty() ? find_word(error.file.text_of(error.file.whole()), is_declared) : known;
}

// A name's first letter says whether it is a type.
bool explain_initial(const SyntaxError& error) {
  const SeenToken& found = error.found;
  if (found.name == "identifier" && error.expects("type name")) {
    std::string capital(found.text);
    capital[0] = static_cast<char>(std::toupper(capital[0]));
    return with_replacement(error, "a type's name starts with a capital letter", capital);
  }
  if (found.name != "type name" || !error.expects("identifier")) return false;
  if (!expects_expression(error) && !next_word(error.text_after()).empty()) {
    return hint(error, fmt::format("the type comes last, as in `name : {}`", found.text));
  }
  const std::string_view twin = small_twin(error, found.text);
  if (is_one_of(twin, {"true", "false"})) {
    return with_replacement(error, fmt::format("write `{}`, in lower case", twin), twin);
  }
  if (!twin.empty() && (expects_expression(error) || error.before[0].name == ".")) {
    error.report().suggest(twin);
    return true;
  }
  return hint(error, expects_expression(error) && is_class(error, found.text)
                         ? fmt::format("this names a class; `new {}` makes an object", found.text)
                         : "only a type's name starts with a capital letter");
}

// `x : Int`, `Int x`, `int x` or `var x`, where an expression should be.
bool explain_local(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const SeenToken& last = error.before[0];
  const bool is_first = last.name == "identifier" && is_one_of(error.before[1].name, {"{", ";"}) &&
                        after_expression(error) && !error.starts_line();
  std::string_view name;
  if (is_first && found.name == ":") name = last.text;
  if (is_first && found.name == "identifier" &&
      is_one_of(last.text, {"var", "int", "bool", "string"})) {
    name = found.text;
  }
  if (found.name == "type name" && expects_expression(error) && is_one_of(last.name, {"{", ";"}) &&
      is_class(error, found.text)) {
    name = next_word(error.text_after());
  }
  return !name.empty() && report(error, found.span, "a variable cannot be declared in a block",
                                 fmt::format("write `let {} : Type <- value in ...`", name));
}

bool explain_declaration(const SyntaxError& error) {
  const SeenToken& found = error.found;
  if (found.name == "=" && error.expects("<-") && !after_expression(error)) {
    return with_replacement(error, "write `<-` to give it a value", "<-");
  }
  if (found.text == "extends" && error.expects("inherits")) {
    return with_replacement(error, "write `inherits`", "inherits");
  }
  if (found.name == "import" && error.expects("class")) {
    return hint(error, "imports stand before the first class");
  }
  if (found.name == "{" && error.expects(":") && error.before[0].name == ")") {
    return hint(error, "a method declares its result type, as in `f() : Object { ... }`");
  }
  if (found.name == "<-" && error.expects(":")) {
    return hint(error, "a declaration gives the type, as in `x : Int <- 1`");
  }
  if (found.name == "class" && expects_feature(error)) return missing(error, "}");
  const bool starts_next = is_one_of(found.name, {"class", "end of file", "identifier", "}"});
  return starts_next && error.expects(";") && error.before[0].name == "}" &&
         !after_expression(error) && missing(error, ";");
}

// `fi`, `pool` and the other words that end a part of a construct.
bool explain_closing_word(const SyntaxError& error) {
  const std::string_view found = error.found.name;
  if (found == "fi" && error.expects("else")) {
    return hint(error, "every `if` has an `else`; `else 0` does nothing");
  }
  if (error.expects("in") && found == ";") {
    return hint(error, "a `let` has `,` between its bindings, and `in` after them");
  }
  if (error.before[0].name == ";" && error.expects("pool")) {
    const Span gap = error.before[1].span.after();
    error.diagnostics.error(gap, "expected `pool` after `{}`", error.before[1].text)
        .hint("add `pool` here, or put the loop's expressions in a block")
        .fix(gap, " pool")
        .note(error.opener.span, "this `{}` is still open", error.opener.text);
    return true;
  }
  if (const std::string_view next = next_word(error.text_after());
      found == ";" && is_one_of(next, {"else", "fi"}) && error.expects(next)) {
    return with_replacement(error, "a branch of `if` does not end with `;`", "");
  }
  const bool ends_something = is_one_of(found, {";", "}", ")", "fi", "pool", "esac", "else"});
  for (std::string_view word : {"fi", "pool", "esac"}) {
    if (error.expects(word) && (ends_something || error.starts_line())) return missing(error, word);
  }
  return false;
}

bool explain_expression(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const auto& before = error.before;
  if (is_one_of(found.name, {"=", "<", "<=", ">", ">="}) && after_expression(error)) {
    return report(error, found.span, "comparisons cannot be chained",
                  "put one of them in parentheses");
  }
  if (found.name == "-" && expects_expression(error)) {
    return with_replacement(error, "write `~` to negate a number", "~");
  }
  if (before[0].text == "return" && after_expression(error)) {
    return report(error, before[0].span, "COOL has no `return`",
                  "a method's result is the value of its body");
  }
  if (found.name == ";" && error.expects("}") && after_expression(error)) {
    return hint(error, "a method's body is one expression; a block is `{ { a; b; } }`");
  }
  if (found.name == "}" && before[0].name == "{") {
    return hint(error, "a block or a method's body cannot be empty");
  }
  if (found.name == "(" && before[1].name == "new") {
    return hint(error, "`new` takes no arguments; write `(new C).init(...)`");
  }
  if (found.name == "<-" && after_expression(error)) {
    return hint(error, "only a variable, an attribute or an element can be assigned");
  }
  const bool ends_member = found.name == "}" || found.name == "esac";
  return ends_member && error.expects(";") && after_expression(error) && missing(error, ";");
}

bool explain(const SyntaxError& error) {
  return explain_local(error) || explain_initial(error) || explain_declaration(error) ||
         explain_closing_word(error) || explain_expression(error);
}

}  // namespace

const Syntax& syntax() {
  static const Syntax kSyntax = {
      .brackets =
          {{"(", ")"}, {"[", "]"}, {"{", "}"}, {"if", "fi"}, {"loop", "pool"}, {"case", "esac"}},
      .groups = {{"an expression",
                  {"integer literal",
                   "string literal",
                   "identifier",
                   "true",
                   "false",
                   "TRUE",
                   "FALSE",
                   "BREAK",
                   "CONTINUE",
                   "if",
                   "while",
                   "for",
                   "let",
                   "case",
                   "new",
                   "isvoid",
                   "not",
                   "~",
                   "(",
                   "{",
                   "and",
                   "or",
                   "import",
                   "public",
                   "private"}},
                 {"a name", {"identifier", "for", "and", "or", "import", "public", "private"}},
                 {"a type", {"type name", "TRUE", "FALSE", "BREAK", "CONTINUE"}},
                 {"",
                  {"+", "-", "*", "/", "%", "=", "<", "<=", ">", ">=", "and", "or", ".", "@", "<-",
                   "(", "["}}},
      .declaring_words = {"class", "Class", "CLASS"},
      .explain = explain,
      .comment = "(* ... *)",
      .doing_nothing = "it needs an expression; `0` does nothing",
  };
  return kSyntax;
}

void CoolReader::foreign_symbol() {
  constexpr std::pair<std::string_view, std::string_view> kRewrites[] = {
      {"==", "to compare, write `=`"},
      {"!=", "for `a != b`, write `not a = b`"},
      {"<>", "for `a <> b`, write `not a = b`"},
      {":=", "to assign, write `<-`"},
      {"&&", "write `and`, or `if a then b else false fi`"},
      {"||", "write `or`, or `if a then true else b fi`"},
      {"!", "write `not`"},
      {"//", "a comment starts with `--`"}};
  const std::string_view symbol = lexeme.text().substr(0, 2);
  for (auto [spelling, rewrite] : kRewrites) {
    if (spelling == symbol)
      mistakes.error(lexeme.span(), "COOL has no `{}`", symbol).hint("{}", rewrite);
  }
}

}  // namespace t2c::cool
