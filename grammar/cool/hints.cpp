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

// A name's first letter says whether it is a type.
bool explain_initial(const SyntaxError& error) {
  const SeenToken& found = error.found;
  const bool is_type = found.name == "type name";
  if (!is_type && found.name != "identifier") return false;
  std::string other(found.text);
  other[0] = static_cast<char>(is_type ? std::tolower(other[0]) : std::toupper(other[0]));
  if (!is_type) {
    return error.expects("type name") &&
           with_replacement(error, "a type's name starts with a capital letter", other);
  }
  if (expects_expression(error) && (other == "true" || other == "false")) {
    return with_replacement(error, fmt::format("write `{}`, in lower case", other), other);
  }
  if (!error.expects("identifier")) return false;
  if (!expects_expression(error) && !next_word(error.text_after()).empty()) {
    return hint(error, fmt::format("the type comes last, as in `name : {}`", found.text));
  }
  return hint(error, expects_expression(error)
                         ? fmt::format("this names a class; `new {}` makes an object", found.text)
                         : "only a type's name starts with a capital letter");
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
  if (found.name == "*" && before[0].name == "/") return hint(error, "a comment is `(* ... *)`");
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
  return explain_initial(error) || explain_declaration(error) || explain_closing_word(error) ||
         explain_expression(error);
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
