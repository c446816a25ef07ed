// A mistake that leaves a good token is only reported. One that may confuse the parser goes through
// Mistakes, which keeps the parser quiet about it.
#include "grammar/lexeme.h"

#include <charconv>

#include "grammar/characters.h"
#include "support/unicode.h"

namespace t2c {

Identifier Lexeme::identifier() { return {workspace_.names.intern(text()), span_}; }

int32_t Lexeme::integer() {
  std::string_view digits = text();
  int32_t value = 0;
  if (std::from_chars(digits.begin(), digits.end(), value).ec != std::errc()) {
    workspace_.diagnostics.error(span_, "the integer `{}` is too large", digits)
        .hint("the largest is {}", INT32_MAX);
  }
  return value;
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
  if (workspace_.log) workspace_.log->comments.push_back(span);
}

void Lexeme::stray_character(size_t at) {
  if (mistakes_.follows_an_error(span_)) return;
  mistakes_.suspect(span_);
  report_stray_character(workspace_.diagnostics, text().substr(at), span_.begin + at);
}

void Lexeme::unclosed_string(Span opening) {
  if (mistakes_.follows_an_error(opening)) return;
  mistakes_.suspect(opening);
  Span line = file_.line_span(workspace_.sources.position(opening.begin).line);
  size_t curly = file_.text_of(opening.through(line)).find("”");
  if (curly == std::string_view::npos) {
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
