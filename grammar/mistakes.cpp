// A line with a mistake is a suspect: the parser and later the checker say no more about it.
#include "grammar/mistakes.h"

#include <algorithm>
#include <cctype>

#include "support/limits.h"

namespace t2c {
namespace {

bool is_word_byte(unsigned char byte) { return std::isalnum(byte) || byte == '_' || byte >= 0x80; }

// Whether the text's first line has a `)` that it does not open.
bool closes_parenthesis(std::string_view text) {
  int depth = 0;
  for (size_t at = 0; at < text.size() && text[at] != '\n' && depth >= 0; ++at) {
    depth += text[at] == '(' ? 1 : text[at] == ')' ? -1 : 0;
  }
  return depth < 0;
}

}  // namespace

void Mistakes::note_token() {
  const Token done = trail_.previous();
  if (done.kind == Trail::kNoToken) return;
  if (trail_.is_brace(done.kind)) braces_.add(done.span);
  if (quiet_.contains(done.span.begin) && trail_.name_of(done.kind) == ";" &&
      trail_.newest().kind != Trail::kEndToken && trail_.closer() != ")") {
    quiet_.end = done.span.begin;
  }
}

bool Mistakes::may_follow_a_gap() const {
  const SeenToken before = trail_.seen(1);
  const SeenToken found = trail_.seen(0);
  if (before.name.empty() || before.name == ";" || is_echo()) return false;
  std::string_view gap = file_.text_of({before.span.end, found.span.begin});
  if (trail_.is_brace(trail_.newest().kind) || gap.find('\n') != std::string_view::npos)
    return true;
  return trail_.closer() == ")" && (found.name == ";" || !gap.empty());
}

bool Mistakes::would_ask_for_semicolon(const std::vector<int>& expected) const {
  Diagnostics draft;
  explain(expected, draft);
  if (draft.all().empty()) return false;
  const std::optional<Diagnostic::Fix>& fix = draft.all().back().edit;
  return fix && fix->replacement == ";" && fix->span.begin == fix->span.end;
}

bool Mistakes::supplies_token(const std::vector<int>& expected) {
  auto expects = [&](int kind) { return std::ranges::count(expected, kind) > 0; };
  if (expects(trail_.newest().kind)) return false;
  const int semicolon = trail_.kind_named(";");
  const int parenthesis = trail_.kind_named(")");
  bool lacks_parenthesis =
      syntax_.counts_brackets && expects(parenthesis) &&
      !closes_parenthesis(file_.text_of(trail_.newest().span.through(file_.whole())));
  bool lacks_semicolon = expects(semicolon) && would_ask_for_semicolon(expected);
  if (!lacks_semicolon && !lacks_parenthesis) return false;
  report(expected);
  const Span before = trail_.previous().span;
  if (!lacks_semicolon && !trail_.closer().empty()) {  // it may belong anywhere after its `(`
    suspect_lines_.insert(suspect_lines_.begin(), line_of(trail_.opener().span).through(before));
  }
  trail_.replace_newest({lacks_semicolon ? semicolon : parenthesis, before.after()});
  return true;
}

void Mistakes::explain(const std::vector<int>& expected, Diagnostics& diagnostics) const {
  SyntaxError error{.diagnostics = diagnostics, .file = file_, .syntax = syntax_};
  error.found = trail_.seen(0);
  error.follows_mistake =
      !suspect_lines_.empty() && suspect_lines_.back().contains(trail_.previous().span.begin);
  for (size_t back = 0; back < error.before.size(); ++back) {
    error.before[back] = trail_.seen(back + 1);
  }
  for (int kind : expected) error.expected.push_back(trail_.name_of(kind));
  error.opener = trail_.opener();
  error.closer = trail_.closer();
  if (!syntax_.explain(error)) error.report();
}

// A token that does not fit even after a supplied one is part of the same mistake.
bool Mistakes::is_echo() const {
  Span before = trail_.previous().span;
  bool follows_supplied = trail_.previous().kind != Trail::kNoToken && before.begin == before.end;
  return follows_supplied || follows_an_error(trail_.newest().span) || follows_an_error(before);
}

void Mistakes::report(const std::vector<int>& expected) {
  size_t errors_before = workspace_.diagnostics.error_count();
  explain(expected, workspace_.diagnostics);
  bool is_reported = workspace_.diagnostics.error_count() > errors_before;
  suspect(is_reported ? workspace_.diagnostics.all().back().span : trail_.newest().span);
}

void Mistakes::report_syntax_error(const std::vector<int>& expected) {
  if (is_echo()) return;
  Diagnostics& diagnostics = workspace_.diagnostics;
  if (brace_error_ && diagnostics.error_count() == kMaxErrors) {
    has_more_errors_ = is_lost_ = true;  // read on, since the others may yet be taken back
    return;
  }
  size_t before = diagnostics.all().size();
  report(expected);
  auto is_brace = [this](int kind) { return trail_.is_brace(kind); };
  if (syntax_.counts_brackets && !brace_error_ && diagnostics.all().size() > before &&
      (is_brace(trail_.newest().kind) || std::ranges::any_of(expected, is_brace))) {
    brace_error_ = diagnostics.all().size() - 1;
  }
}

void Mistakes::blame_a_brace() {
  Diagnostic& error = workspace_.diagnostics.take_back_after(*brace_error_);
  has_more_errors_ = false;
  lost_declarations();
  std::optional<Span> alone = braces_.likely_alone();
  if (!alone) return;
  error.notes.clear();
  if (braces_.surplus() > 0) {
    error.note(*alone, "this `{{` is still open");
  } else {
    error.note(*alone, "this `}}` seems to have no `{{`");
  }
}

void Mistakes::settle_braces() {
  if (brace_error_ && braces_.surplus() != 0) blame_a_brace();
  brace_error_.reset();
  braces_.clear();
}

Span Mistakes::line_of(Span span) const {
  return file_.line_span(workspace_.sources.position(span.begin).line);
}

void Mistakes::too_deep(Span span) {
  error(span, "this is nested too deeply: the limit is {} levels", kMaxNesting)
      .hint("each operator in a chain is a level; split it up");
  throw GiveUp();
}

void Mistakes::suspect(Span span) {
  Span line = line_of(span);
  quiet_ = {span.begin, line.end + 1};
  suspect_lines_.push_back(line);
}

bool Mistakes::follows_an_error(Span span) const {
  return is_lost_ || (span.end > quiet_.begin && span.begin < quiet_.end);
}

// The tree for a line with a syntax error is a guess, so the checker must not complain about it.
void Mistakes::finish() {
  settle_braces();
  if (has_more_errors_) workspace_.diagnostics.give_up();
  for (Span line : suspect_lines_) workspace_.diagnostics.mute(line);
}

void Mistakes::lost_the_thread() {
  is_lost_ = true;
  lost_declarations();
}

void Mistakes::skipped(Span span) {
  std::string_view text = file_.text_of({span.begin, std::max(span.begin, span.end)});
  for (auto word = text.begin(); word != text.end();) {
    auto end = std::find_if_not(word, text.end(), is_word_byte);
    std::string_view spelling(word, end);
    workspace_.damage.skipped_words.insert(spelling);
    if (std::ranges::count(syntax_.declaring_words, spelling) > 0) lost_declarations();
    word = std::find_if(end, text.end(), is_word_byte);
  }
}

}  // namespace t2c
