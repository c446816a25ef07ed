// The trace is a table with one line for each step. Every cell has a greatest width, so that the
// output grows no faster than the program, however deep the stack.
#include <fmt/format.h>

#include <algorithm>

#include "support/diagnostics.h"
#include "support/unicode.h"
#include "teach/lr/conflict_words.h"
#include "teach/lr/simulator.h"
#include "teach/terminal/cells.h"
#include "teach/terminal/terminal.h"

namespace t2c::teach {
namespace {

constexpr size_t kStackWidth = 44;
constexpr size_t kLookaheadWidth = 14;

class Tracer {
 public:
  Tracer(const Grammar& grammar, const Input& input, const Sources& sources)
      : grammar_(grammar), input_(input), sources_(sources) {}

  Trace run() {
    // A first parse finds how wide the columns need to be.
    simulate(grammar_, input_.tokens, [&](const Step& step) {
      if (stack_width_ < kStackWidth) {
        stack_width_ = std::max(stack_width_, display_width(stack_text(step)));
      }
      lookahead_width_ = std::max(lookahead_width_, display_width(lookahead_text(step)));
    });
    add_line("at", "state", "stack", "next", "action");
    const bool is_accepted = simulate(grammar_, input_.tokens, [&](const Step& step) {
      add_line(position_text(sources_, input_.spans[step.position]),
               std::to_string(step.stack.back().state), stack_text(step), lookahead_text(step),
               printable(action_text(step)));
    });
    return {std::move(text_), is_accepted};
  }

 private:
  void add_line(std::string_view position, std::string_view state, std::string_view stack,
                std::string_view lookahead, std::string_view action) {
    text_ += fmt::format("{:<7} {:>5}  {}  {}  {}\n", position, state, padded(stack, stack_width_),
                         padded(lookahead, lookahead_width_), action);
  }

  // As much of the top of the stack as fits.
  std::string stack_text(const Step& step) const {
    std::string text;
    for (size_t i = step.stack.size() - 1; i > 0; --i) {
      const std::string& name = grammar_.symbols[step.stack[i].symbol].name;
      if (text.empty()) {
        text = name;
      } else if (name.size() + 1 + text.size() + (i > 1 ? 2 : 0) <= kStackWidth) {
        text.insert(0, name + " ");
      } else {
        return printable("… " + text);
      }
    }
    return printable(text);
  }

  std::string lookahead_text(const Step& step) const {
    const int token = input_.tokens[step.position];
    if (token == kEndToken) return cut_to(grammar_.symbols[token].label(), kLookaheadWidth - 1);
    return cut_to(sources_.text_of(input_.spans[step.position]), kLookaheadWidth - 1);
  }

  std::string error_text(const Step& step) const {
    std::string text =
        step.conflict == kNone
            ? "syntax error: unexpected " + grammar_.quoted(input_.tokens[step.position])
            : describe_conflict(grammar_, grammar_.conflicts[step.conflict]);
    if (step.kind == Step::kQuietError) {
      return text + (input_.tokens[step.position] == kErrorToken
                         ? "; the lexer has reported it"
                         : "; not reported while recovering");
    }
    std::vector<std::string> expected;
    expected.reserve(step.expected.size());
    for (const int token : step.expected) expected.push_back(grammar_.quoted(token));
    return expected.empty() ? text : text + "; expected " + list_of(expected, "or");
  }

  std::string action_text(const Step& step) const {
    if (step.kind == Step::kError || step.kind == Step::kQuietError) return error_text(step);
    if (step.conflict != kNone)
      return describe_conflict(grammar_, grammar_.conflicts[step.conflict]);
    const int token = input_.tokens[step.position];
    switch (step.kind) {
      case Step::kShift: return "shift " + grammar_.quoted(token);
      case Step::kReduce: return fmt::format("reduce by `{}`", grammar_.rule_text(step.target));
      case Step::kDiscard: return "recover: discard " + grammar_.quoted(token);
      case Step::kPop: return "recover: pop " + grammar_.quoted(step.stack.back().symbol);
      case Step::kShiftError: return "recover: shift `error`";
      case Step::kAbort:
        return token == kEndToken && step.stack.size() > 1
                   ? "give up: the input ended during recovery"
                   : "give up: no state on the stack can shift `error`";
      case Step::kLoop: return "give up: this parser would go round for ever";
      default: return "accept";
    }
  }

  const Grammar& grammar_;
  const Input& input_;
  const Sources& sources_;
  size_t stack_width_ = std::string_view("stack").size();
  size_t lookahead_width_ = std::string_view("next").size();
  std::string text_;
};

}  // namespace

Trace trace_parse(const Grammar& grammar, const Input& input, const Sources& sources) {
  return Tracer(grammar, input, sources).run();
}

}  // namespace t2c::teach
