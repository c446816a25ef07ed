// How the reader keeps one mistake from giving many errors:
// - it supplies a `;` or `)` that was plainly forgotten, so that the parser need not recover;
// - after an error it is quiet until the next line or the next `;`;
// - if a brace turns out to be missing, it takes back the errors after the first that shows it.
#include <cctype>

#include "grammar/reader.h"
#include "support/limits.h"

namespace t2c {
namespace {

constexpr int kErrorToken = 1;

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

// Asking the parser about a token takes time, so only these places are tried.
bool Reader::may_follow_a_gap() const {
  if (recent_[1].kind == kNoToken || recent_[1].kind == semicolon_) return false;
  std::string_view gap = file_.text_of({recent_[1].span.end, recent_[0].span.begin});
  if (kinds_[recent_[0].kind].is_brace || gap.find('\n') != std::string_view::npos) return true;
  return !open_brackets_.empty() && kinds_[open_brackets_.back().kind].closer == parenthesis_ &&
         (recent_[0].kind == semicolon_ || !gap.empty());
}

bool Reader::would_ask_for_semicolon(const std::vector<int>& expected) const {
  Diagnostics draft;
  explain(expected, draft);
  if (draft.all().empty()) return false;
  const std::optional<Diagnostic::Fix>& fix = draft.all().back().edit;
  return fix && fix->replacement == ";" && fix->span.begin == fix->span.end;
}

// True if a token is missing before the newest one. That is then reported, and takes its place.
bool Reader::supplies_token() {
  if (!may_follow_a_gap() || parser_.is_recovering() || parser_.accepts(recent_[0].kind))
    return false;
  if (!is_in_step() || is_echo() || (workspace_.log && workspace_.log->shows_recovery))
    return false;

  std::vector<int> expected;
  for (int kind = 0; kind < static_cast<int>(kinds_.size()); ++kind) {
    if (kind != kErrorToken && parser_.accepts(kind)) expected.push_back(kind);
  }
  bool lacks_parenthesis =
      syntax_.counts_brackets && parser_.accepts(parenthesis_) &&
      !closes_parenthesis(file_.text_of(recent_[0].span.through(file_.whole())));
  bool lacks_semicolon = parser_.accepts(semicolon_) && would_ask_for_semicolon(expected);
  if (!lacks_semicolon && !lacks_parenthesis) return false;
  report(expected);
  if (!lacks_semicolon && !open_brackets_.empty()) {  // it may belong anywhere after its `(`
    Span opener = open_brackets_.back().span;
    Span line = file_.line_span(workspace_.sources.position(opener.begin).line);
    suspect_lines_.insert(suspect_lines_.begin(), line.through(recent_[1].span));
  }
  recent_[0] = {lacks_semicolon ? semicolon_ : parenthesis_, recent_[1].span.after()};
  return true;
}

void Reader::explain(const std::vector<int>& expected, Diagnostics& diagnostics) const {
  SyntaxError error{.diagnostics = diagnostics, .file = file_, .syntax = syntax_};
  error.found = seen(recent_[0]);
  error.follows_mistake =
      !suspect_lines_.empty() && suspect_lines_.back().contains(recent_[1].span.begin);
  for (size_t back = 0; back < error.before.size(); ++back) {
    error.before[back] = seen(recent_[back + 1]);
  }
  for (int kind : expected) error.expected.push_back(kinds_[kind].name);
  if (!open_brackets_.empty()) {
    error.opener = seen(open_brackets_.back());
    error.closer = kinds_[kinds_[open_brackets_.back().kind].closer].name;
  }
  if (!syntax_.explain(error)) error.report();
}

// A token that does not fit even after a supplied one is part of the same mistake.
bool Reader::is_echo() const {
  Span before = recent_[1].span;
  bool follows_supplied = recent_[1].kind != kNoToken && before.begin == before.end;
  return follows_supplied || follows_an_error(recent_[0].span) || follows_an_error(before);
}

void Reader::report(const std::vector<int>& expected) {
  size_t errors_before = workspace_.diagnostics.error_count();
  explain(expected, workspace_.diagnostics);
  bool is_reported = workspace_.diagnostics.error_count() > errors_before;
  suspect(is_reported ? workspace_.diagnostics.all().back().span : recent_[0].span);
}

void Reader::report_syntax_error(const std::vector<int>& expected) {
  if (is_echo()) return;
  Diagnostics& diagnostics = workspace_.diagnostics;
  if (brace_error_ && diagnostics.error_count() == kMaxErrors) {
    has_more_errors_ = is_lost_ = true;  // read on, since the others may yet be taken back
    return;
  }
  size_t before = diagnostics.all().size();
  report(expected);
  auto is_brace = [this](int kind) { return kinds_[kind].is_brace; };
  if (syntax_.counts_brackets && !brace_error_ && diagnostics.all().size() > before &&
      (is_brace(recent_[0].kind) || std::ranges::any_of(expected, is_brace))) {
    brace_error_ = diagnostics.all().size() - 1;
  }
}

void Reader::blame_a_brace() {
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

void Reader::settle_braces() {
  if (brace_error_ && braces_.surplus() != 0) blame_a_brace();
  brace_error_.reset();
  braces_.clear();
}

void Reader::suspect(Span span) {
  Span line = file_.line_span(workspace_.sources.position(span.begin).line);
  quiet_ = {span.begin, line.end + 1};
  suspect_lines_.push_back(line);
}

bool Reader::follows_an_error(Span span) const {
  return is_lost_ || (span.end > quiet_.begin && span.begin < quiet_.end);
}

// The tree for a line with a syntax error is a guess, so the checker must not complain about it.
void Reader::finish() {
  settle_braces();
  if (has_more_errors_) workspace_.diagnostics.give_up();
  for (Span line : suspect_lines_) workspace_.diagnostics.mute(line);
}

void Reader::lost_the_thread() {
  is_lost_ = true;
  lost_declarations();
}

void Reader::skipped(Span span) {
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
