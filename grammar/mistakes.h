// Reports the mistakes in one file, and keeps each from giving many errors:
// - it supplies a `;` or `)` that was plainly forgotten, so that the parser need not recover;
// - after an error it is quiet until the next line or the next `;`;
// - if a brace turns out to be missing, it takes back the errors after the first that shows it.
#pragma once

#include <optional>
#include <vector>

#include "grammar/braces.h"
#include "grammar/trail.h"

namespace t2c {

class Mistakes {
 public:
  Mistakes(Workspace& workspace, const SourceFile& file, const Syntax& syntax, Trail& trail)
      : workspace_(workspace), file_(file), syntax_(syntax), trail_(trail), braces_(file) {}

  // For the lexer and the grammar's actions ------------------------------------------------------

  // The syntax errors that this one causes on its line are not reported.
  template <class... Values>
  Diagnostic& error(Span span, fmt::format_string<Values...> format, Values&&... values) {
    suspect(span);
    return workspace_.diagnostics.error(span, format, std::forward<Values>(values)...);
  }

  const Syntax& syntax() const { return syntax_; }
  void suspect(Span span);  // an error was reported here
  bool follows_an_error(Span span) const;
  [[noreturn]] void too_deep(Span span);

  void skipped(Span span);  // recovery threw this text away
  void lost_declarations() { workspace_.damage.lost_declarations = true; }
  void lost_the_thread();  // any later syntax error would be a guess
  void settle_braces();    // at a place where all should be closed

  // For the reader. `expected` are the kinds of token that the parser would take ------------------

  void note_token();  // the trail has a new one
  void report_syntax_error(const std::vector<int>& expected);

  // True if a token might have been forgotten before the newest.
  bool may_follow_a_gap() const;

  // True if one was. That is then reported, and takes the newest one's place in the trail.
  bool supplies_token(const std::vector<int>& expected);

  bool needs_all_braces() const { return brace_error_.has_value(); }
  void finish();

 private:
  Span line_of(Span span) const;
  bool is_echo() const;
  bool would_ask_for_semicolon(const std::vector<int>& expected) const;
  void explain(const std::vector<int>& expected, Diagnostics& diagnostics) const;
  void report(const std::vector<int>& expected);
  void blame_a_brace();

  Workspace& workspace_;
  const SourceFile& file_;
  const Syntax& syntax_;
  Trail& trail_;
  Braces braces_;
  Span quiet_;  // from the latest error to the end of its line or statement
  bool is_lost_ = false;
  std::optional<size_t> brace_error_;  // the first diagnostic that a missing brace could explain
  bool has_more_errors_ = false;
  std::vector<Span> suspect_lines_;
};

}  // namespace t2c
