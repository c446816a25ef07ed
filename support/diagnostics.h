// Errors and warnings are collected here and printed together at the end:
//
//     diagnostics.error(span, "class `{}` has no method `{}`", klass, name).suggest(nearest);
//
// Messages are lower case, put code in backticks, and say what was seen. Advice goes in the hint.
#pragma once

#include <fmt/format.h>

#include <deque>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "support/span.h"

namespace t2c {

enum class Severity { kError, kWarning };

struct Diagnostic {
  struct Note {
    Span span;
    std::string message;
  };

  // An edit that an editor can offer.
  struct Fix {
    Span span;
    std::string replacement;
  };

  Severity severity;
  Span span;
  std::string message;
  std::string advice = {};  // the hint, shown after the caret
  std::vector<Note> notes = {};
  std::optional<Fix> edit = {};

  template <class... Values>
  Diagnostic& hint(fmt::format_string<Values...> format, Values&&... values) {
    advice = fmt::format(format, std::forward<Values>(values)...);
    return *this;
  }

  template <class... Values>
  Diagnostic& note(Span place, fmt::format_string<Values...> format, Values&&... values) {
    notes.push_back({place, fmt::format(format, std::forward<Values>(values)...)});
    return *this;
  }

  Diagnostic& fix(Span place, std::string_view replacement);

  // "did you mean", with the fix. An empty name suggests nothing.
  Diagnostic& suggest(std::string_view name);
};

// Thrown when there is no point in going on. The reason has been reported.
struct GiveUp {};

class Diagnostics {
 public:
  // Throws GiveUp in place of the error after kMaxErrors.
  template <class... Values>
  Diagnostic& error(Span span, fmt::format_string<Values...> format, Values&&... values) {
    return add({Severity::kError, span, fmt::format(format, std::forward<Values>(values)...)});
  }

  template <class... Values>
  Diagnostic& warning(Span span, fmt::format_string<Values...> format, Values&&... values) {
    return add({Severity::kWarning, span, fmt::format(format, std::forward<Values>(values)...)});
  }

  // Puts what was reported since the last call in source order. Syntax is one phase and meaning
  // another, so the reader cannot tell how many passes there are.
  void end_phase();

  Diagnostic& take_back_after(size_t index);  // gives the one at `index`
  [[noreturn]] void give_up();                // there are too many errors

  // Drops later reports about this text, which the parser did not understand.
  void mute(Span span) { muted_.push_back(span); }

  // A name that is declared twice may mean either declaration, so the checkers take its uses as
  // unknown and say no more. `name` is where one of the two has it.
  void doubt(Span name) { doubted_.insert(name.begin); }
  bool doubts(Span name) const { return name.end > name.begin && doubted_.contains(name.begin); }

  const std::deque<Diagnostic>& all() const { return all_; }
  size_t error_count() const { return errors_; }
  bool has_errors() const { return errors_ > 0; }
  bool stopped_early() const { return stopped_early_; }

 private:
  Diagnostic& add(Diagnostic diagnostic);

  std::deque<Diagnostic> all_;
  std::vector<Span> muted_;
  std::set<uint32_t> doubted_;
  Diagnostic dropped_{};
  size_t errors_ = 0;
  size_t phase_start_ = 0;
  bool stopped_early_ = false;
};

// "1 argument", "2 arguments".
std::string count_of(size_t count, std::string_view noun);

// "a", "a or b", "a, b or c".
std::string list_of(const std::vector<std::string>& items, std::string_view conjunction);

}  // namespace t2c
