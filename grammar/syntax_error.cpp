// A missing `;` is reported after the token that it should follow. Anything else is reported at
// the token that was found, with a note at the bracket that is still open.
#include "grammar/syntax_error.h"

#include <algorithm>
#include <cctype>

#include "grammar/hints.h"
#include "support/spelling.h"

namespace t2c {
namespace {

constexpr std::string_view kEndOfFile = "end of file";
constexpr size_t kLongestList = 5;

// Such a token has many spellings, as "identifier" and "integer literal" do.
bool is_category(std::string_view token) {
  return token == "identifier" || token.find(' ') != std::string_view::npos;
}

bool is_keyword(std::string_view token) {
  return !token.empty() && std::isalpha(static_cast<unsigned char>(token[0])) &&
         !is_category(token);
}

std::string in_words(std::string_view token) {
  if (token == kEndOfFile) return "the end of the file";
  if (token == "identifier") return "a name";
  if (!is_category(token)) return fmt::format("`{}`", token);
  return fmt::format("{} {}", token.find_first_of("aeiou") == 0 ? "an" : "a", token);
}

std::string in_words(const SeenToken& token) {
  return token.name == kEndOfFile ? in_words(token.name) : fmt::format("`{}`", token.text);
}

std::vector<std::string> summarise_expected(const SyntaxError& error) {
  std::vector<std::string_view> left = error.expected;
  std::vector<std::string> phrases;
  for (const TokenGroup& group : error.syntax.groups) {
    if (std::ranges::count(left, group.tokens[0]) == 0) continue;
    for (std::string_view token : group.tokens) std::erase(left, token);
    if (!group.phrase.empty()) phrases.emplace_back(group.phrase);
  }
  std::stable_partition(left.begin(), left.end(),
                        [](std::string_view token) { return token != kEndOfFile; });
  for (std::string_view token : left) phrases.push_back(in_words(token));
  return phrases;
}

bool is_foreign_comment(const SyntaxError& error) {
  auto opens_one = [&](const SeenToken& token) {
    if (token.name.empty()) return false;
    const std::string_view rest = error.file.text_of(token.span.through(error.file.whole()));
    auto is_between = [&](std::string_view opener, std::string_view closer) {
      return rest.starts_with(opener) && rest.find(closer) != std::string_view::npos;
    };
    return is_between("(*", "*)") || is_between("/*", "*/");
  };
  return opens_one(error.found) || opens_one(error.before[0]);
}

// The keyword that was found is one that follows an expression, and is not being used as a name.
bool ends_a_part(const SyntaxError& error) {
  const std::string_view rest = skip_blanks(error.text_after());
  const bool is_given_something =
      rest.starts_with(':') || rest.starts_with('=') || rest.starts_with("<-");
  const bool starts_part = error.expects("if") || error.before[0].name == "of";
  return starts_part && !is_given_something &&
         is_one_of(error.found.name, {"then", "else", "fi", "endif", "loop", "pool", "do", "done",
                                      "to", "of", "esac", "in", "end"});
}

// "this branch" or "this loop's body", if the error is where one should start and it ends instead.
std::string_view empty_part(const SyntaxError& error) {
  const std::string_view last = error.before[0].name;
  if (!error.expects("if") || !(ends_a_part(error) || is_one_of(error.found.name, {";", "}"}))) {
    return "";
  }
  if (is_one_of(last, {"then", "else", "=>"}) || (last == ")" && error.found.name == "else")) {
    return "this branch";
  }
  if (is_one_of(last, {"loop", "do"})) return "this loop's body";
  return last == ")" ? "this branch or body" : "";
}

void add_hint(const SyntaxError& error, Diagnostic& diagnostic) {
  if (is_foreign_comment(error)) {
    diagnostic.hint("a comment is `{}`", error.syntax.comment);
  } else if (error.found.name == "integer literal" && error.before[0].name == "." &&
             error.before[1].name == "integer literal") {
    diagnostic.hint("there are only whole numbers");
  } else if (is_keyword(error.found.name) && error.expects("identifier") && !error.starts_line()) {
    ends_a_part(error)
        ? diagnostic.hint("something is missing before `{}`", error.found.text)
        : diagnostic.hint("`{}` is a keyword, so it cannot be a name", error.found.text);
  } else if (is_category(error.found.name)) {
    NearestName keyword(error.found.text);
    for (std::string_view token : error.expected) {
      if (is_keyword(token)) keyword.offer(token);
    }
    diagnostic.suggest(keyword.best());
  }
}

void note_open_bracket(const SyntaxError& error, Diagnostic& diagnostic) {
  if (error.closer.empty() || !error.expects(error.closer)) return;
  bool surely_unclosed = error.found.name == kEndOfFile || summarise_expected(error).size() == 1;
  std::string_view between = error.file.text_of(error.opener.span.through(diagnostic.span));
  if (surely_unclosed && between.find('\n') != std::string_view::npos) {
    diagnostic.note(error.opener.span, "this `{}` is still open", error.opener.text);
  }
}

}  // namespace

bool SyntaxError::expects(std::string_view token) const {
  return std::ranges::count(expected, token) > 0;
}

bool SyntaxError::starts_line() const {
  return file.text_of({before[0].span.end, found.span.begin}).find('\n') != std::string_view::npos;
}

std::string_view SyntaxError::text_after() const {
  return file.text_of({found.span.end, file.whole().end});
}

Diagnostic& SyntaxError::report_missing(std::string_view token) const {
  Span gap = before[0].span.after();
  std::string insertion = (is_keyword(token) ? " " : "") + std::string(token);
  return diagnostics.error(gap, "expected `{}` after `{}`", token, before[0].text)
      .hint("add `{}` here", token)
      .fix(gap, insertion);
}

Diagnostic& SyntaxError::report() const {
  if (const std::string_view part = empty_part(*this); !part.empty()) {
    return diagnostics.error(found.span, "{} is empty", part).hint("{}", syntax.doing_nothing);
  }
  std::vector<std::string> phrases = summarise_expected(*this);
  bool at_end = found.name == kEndOfFile;
  bool could_go_on = before[0].name == ";" || before[0].name == "{";
  bool plainly_next = is_keyword(found.name) || found.name == "identifier" || found.name == "}";
  if (expects(";") && !could_go_on && (starts_line() || (plainly_next && phrases.size() == 1))) {
    return report_missing(";");
  }

  Span place = at_end ? before[0].span.after() : found.span;
  Diagnostic& diagnostic =
      phrases.empty() || phrases.size() > kLongestList
          ? diagnostics.error(place, "{} is not expected here", in_words(found))
          : diagnostics.error(place, "expected {}, but found {}", list_of(phrases, "or"),
                              in_words(found));
  if (!at_end) add_hint(*this, diagnostic);
  note_open_bracket(*this, diagnostic);
  return diagnostic;
}

}  // namespace t2c
