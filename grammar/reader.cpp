// The reader remembers the last few tokens and the open brackets, which is all that messages about
// syntax need. What it does about a mistake is in mistakes.cpp.
#include "grammar/reader.h"

#include <charconv>
#include <ostream>

#include "grammar/characters.h"
#include "support/limits.h"
#include "support/unicode.h"

namespace t2c {
namespace {

constexpr unsigned kOuterLevels = 8;     // the statement and the leaf are not the user's nesting
constexpr size_t kSymbolsPerLevel = 16;  // more than any rule has

}  // namespace

std::ostream& operator<<(std::ostream& stream, Span span) {
  return stream << span.begin << '-' << span.end;
}

Reader::Reader(Workspace& workspace, Arena& arena, const SourceFile& file, const Syntax& syntax)
    : workspace_(workspace),
      arena_(arena),
      file_(file),
      syntax_(syntax),
      span_(file.whole().start()),
      braces_(file) {
  recent_.fill({kNoToken, span_});
}

std::string_view Reader::previous_token() const { return seen(recent_[0]).name; }

Identifier Reader::identifier() { return {workspace_.names.intern(text()), span_}; }

int32_t Reader::integer() {
  std::string_view digits = text();
  int32_t value = 0;
  if (std::from_chars(digits.begin(), digits.end(), value).ec != std::errc()) {
    workspace_.diagnostics.error(span_, "the integer `{}` is too large", digits)
        .hint("the largest is {}", INT32_MAX);
  }
  return value;
}

std::string_view Reader::unescape(std::string_view escapes) {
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

void Reader::comment(Span span) {
  if (workspace_.log) workspace_.log->comments.push_back(span);
}

void Reader::stray_character(size_t at) {
  if (follows_an_error(span_)) return;
  suspect(span_);
  report_stray_character(workspace_.diagnostics, text().substr(at), span_.begin + at);
}

void Reader::unclosed_string(Span opening) {
  if (follows_an_error(opening)) return;
  suspect(opening);
  Span line = file_.line_span(workspace_.sources.position(opening.begin).line);
  size_t curly = file_.text_of(opening.through(line)).find("”");
  if (curly == std::string_view::npos) {
    error(opening.through(line), "this string is never closed").hint("end it with `\"`");
  } else {
    report_stray_character(workspace_.diagnostics, "”", opening.begin + curly);
  }
}

void Reader::unclosed_comment(Span opening) {
  error(opening, "this comment is never closed");
  lost_the_thread();
}

void Reader::leading_underscore() {
  workspace_.diagnostics.error(span(), "the name `{}` starts with an underscore", text())
      .hint("a name starts with a letter");
}

void Reader::foreign_comment(std::string_view own_form) {
  Span opening{span_.begin, span_.begin + 2};
  workspace_.diagnostics.error(opening, "`{}` does not start a comment", file_.text_of(opening))
      .hint("write `{}`", own_form);
}

void Reader::missing_operator(std::string_view language,
                              std::initializer_list<std::array<std::string_view, 2>> advice) {
  Diagnostic& missing = error(span_, "{} has no `{}` operator", language, text());
  for (auto [spelling, hint] : advice) {
    if (spelling == text()) missing.hint("{}", hint);
  }
}

void Reader::check_height(unsigned height, Span span) {
  if (height > kMaxNesting + kOuterLevels) too_deep(span);
}

void Reader::too_deep(Span span) {
  error(span, "this is nested too deeply: the limit is {} levels", kMaxNesting)
      .hint("each operator in a chain is a level; split it up");
  throw GiveUp();
}

void Reader::learn_tokens(int count, std::string_view (*name_of)(int)) {
  for (int kind = 0; kind < count; ++kind) {
    kinds_.push_back({.name = name_of(kind)});
    if (name_of(kind) == ";") semicolon_ = kind;
    if (name_of(kind) == ")") parenthesis_ = kind;
    kinds_.back().is_brace = name_of(kind) == "{" || name_of(kind) == "}";
  }
  for (const Bracket& bracket : syntax_.brackets) {
    auto opener = std::ranges::find(kinds_, bracket.opener, &TokenKind::name);
    auto closer = std::ranges::find(kinds_, bracket.closer, &TokenKind::name);
    opener->closer = static_cast<int>(closer - kinds_.begin());
    closer->closes = true;
  }
}

void Reader::note_token(Token token) {
  if (parser_.depth() > kSymbolsPerLevel * kMaxNesting) too_deep(token.span);
  if (workspace_.log) workspace_.log->tokens.push_back(token);

  // The parser asks for a token only when it is done with the one before.
  if (Token done = recent_[0]; done.kind != kNoToken) {
    match_brackets(done);
    if (kinds_[done.kind].is_brace) braces_.add(done.span);
    if (done.kind == semicolon_ && quiet_.contains(done.span.begin) && token.kind != 0) {
      bool in_parentheses = !open_brackets_.empty() && seen(open_brackets_.back()).name == "(";
      if (!in_parentheses) quiet_.end = done.span.begin;
    }
  }
  std::shift_right(recent_.begin(), recent_.end(), 1);
  recent_[0] = token;
}

void Reader::match_brackets(Token token) {
  if (kinds_[token.kind].closes) {
    // It closes the bracket that it matches even if a mistake left another one open inside.
    for (size_t inside = 0; inside < 3 && inside < open_brackets_.size(); ++inside) {
      size_t index = open_brackets_.size() - 1 - inside;
      if (kinds_[open_brackets_[index].kind].closer != token.kind) continue;
      open_brackets_.resize(index);
      break;
    }
  }
  if (kinds_[token.kind].closer >= 0) open_brackets_.push_back(token);
}

SeenToken Reader::seen(Token token) const {
  if (token.kind == kNoToken) return {"", "", token.span};
  return {kinds_[token.kind].name, file_.text_of(token.span), token.span};
}

}  // namespace t2c
