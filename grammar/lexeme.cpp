// A mistake that leaves a good token is only reported. One that may confuse the parser goes through
// Mistakes, which keeps the parser quiet about it.
#include "grammar/lexeme.h"

#include <charconv>

#include "grammar/characters.h"
#include "support/unicode.h"

namespace t2c {
namespace {

constexpr size_t kNowhere = std::string_view::npos;

// A `*/` in the code before the next comment opens. No right program has one.
size_t find_stray_closer(std::string_view code) {
  for (size_t at = 0; (at = code.find_first_of("\"/*", at)) != kNowhere; ++at) {
    const std::string_view here = code.substr(at);
    if (here.starts_with("/*") || here.starts_with("*/*") || here.starts_with("*//")) break;
    if (here.starts_with("*/")) return at;
    if (here.starts_with("//")) at = code.find('\n', at);
    if (here.starts_with('"')) at = code.find('"', at + 1);
    if (at == kNowhere || code[at - (at > 0)] == '\\') break;  // Tool has no escapes; Hobbes has
  }
  return kNowhere;
}

}  // namespace

Identifier Lexeme::identifier() { return {workspace_.names.intern(text()), span_}; }

int32_t Lexeme::integer() {
  std::string_view digits = text();
  int32_t value = 0;
  if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
    Diagnostic& error =
        workspace_.diagnostics.error(span_, "the integer `{}` is too large", digits);
    is_least_integer('-')
        ? error.hint("the `-` is not part of it; the least integer is `0 - 2147483647 - 1`")
        : error.hint("the largest is {}", INT32_MAX);
  }
  return value;
}

bool Lexeme::is_least_integer(char minus) const {
  const std::string_view before = file_.text_of({file_.base, span_.begin});
  const size_t last = before.find_last_not_of(" \t\n(");
  return text() == "2147483648" && last != kNowhere && before[last] == minus;
}

std::string_view Lexeme::unescape(std::string_view escapes) {
  std::string_view quoted = text();
  std::string value;
  for (uint32_t at = 1; at + 1 < quoted.size(); ++at) {
    if (quoted[at] != '\\') {
      value += quoted[at];
      continue;
    }
    char letter = quoted[++at];
    value += letter == 'n' ? '\n' : letter == 't' ? '\t' : letter;
    if (escapes.find(letter) != std::string_view::npos) continue;

    uint32_t size = letter == '\n' ? 0 : first_character(quoted.substr(at)).size;
    Span escape{span_.begin + at - 1, span_.begin + at + size};
    std::vector<std::string> known;
    for (char each : escapes) known.push_back(fmt::format("`\\{}`", each));
    workspace_.diagnostics.error(escape, "unknown escape `{}`", file_.text_of(escape))
        .hint("the escapes are {}", list_of(known, "and"));
  }
  return keep(value);
}

void Lexeme::comment(Span span) {
  workspace_.comments.push_back(span);
  if (workspace_.log) workspace_.log->comments.push_back(span);
  if (file_.text_of(span).starts_with("/*")) check_nesting(span);
}

// What follows the inner comment is prose, of which the parser could only say nonsense.
void Lexeme::check_nesting(Span comment) {
  const size_t inner = file_.text_of(comment).find("/*", 2);
  const size_t stray = inner == kNowhere ? kNowhere : find_stray_closer(rest());
  if (stray == kNowhere || mistakes_.follows_an_error(span_)) return;
  const uint32_t opener = comment.begin + inner, closer = comment.end + stray;
  mistakes_.error({comment.end - 2, comment.end}, "this `*/` ends the whole comment")
      .hint("comments do not nest; remove the inner `/*` and `*/`")
      .note({opener, opener + 2}, "this `/*` opens nothing")
      .note({closer, closer + 2}, "so this `*/` closes nothing");
  workspace_.diagnostics.mute({comment.end, closer + 2});
  mistakes_.lost_the_thread();
}

void Lexeme::stray_character(size_t at) {
  if (mistakes_.follows_an_error(span_)) return;
  mistakes_.suspect(span_);
  Diagnostic& error =
      report_stray_character(workspace_.diagnostics, text().substr(at), span_.begin + at);
  if (text() == "#") error.hint("a comment is `{}`", mistakes_.syntax().comment);
  if (text() != "'") return;
  error.hint("a string is written in double quotes");
  const std::string_view inside = rest().substr(0, rest().find_first_of("'\"\n"));
  if (rest().substr(inside.size()).starts_with('\'')) {
    error.fix({span_.begin, span_.end + static_cast<uint32_t>(inside.size()) + 1},
              fmt::format("\"{}\"", inside));
  }
}

void Lexeme::unclosed_string(Span opening) {
  if (mistakes_.follows_an_error(opening)) return;
  mistakes_.suspect(opening);
  Span line = file_.line_span(workspace_.sources.position(opening.begin).line);
  size_t curly = file_.text_of(opening.through(line)).find("”");
  if (curly == kNowhere) {
    mistakes_.error(opening.through(line), "this string is never closed").hint("end it with `\"`");
  } else {
    report_stray_character(workspace_.diagnostics, "”", opening.begin + curly);
  }
}

void Lexeme::unclosed_comment(Span opening) {
  mistakes_.error(opening, "this comment is never closed");
  mistakes_.lost_the_thread();
}

void Lexeme::leading_underscore() {
  workspace_.diagnostics.error(span(), "the name `{}` starts with an underscore", text())
      .hint("a name starts with a letter");
}

void Lexeme::foreign_comment(std::string_view own_form) {
  Span opening{span_.begin, span_.begin + 2};
  workspace_.diagnostics.error(opening, "`{}` does not start a comment", file_.text_of(opening))
      .hint("write `{}`", own_form);
}

void Lexeme::missing_operator(std::string_view language,
                              std::initializer_list<std::array<std::string_view, 2>> advice) {
  Diagnostic& missing = mistakes_.error(span_, "{} has no `{}` operator", language, text());
  for (auto [spelling, hint] : advice) {
    if (spelling == text()) missing.hint("{}", hint);
  }
}

}  // namespace t2c
