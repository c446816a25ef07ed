// The trace of an LL(1) parse. Its stack is what the parser still expects, with the top on the
// left.
#include <fmt/format.h>

#include "support/diagnostics.h"
#include "support/unicode.h"
#include "teach/ll/top_down.h"
#include "teach/terminal/cells.h"
#include "teach/terminal/terminal.h"

namespace t2c::teach {
namespace {

constexpr size_t kStackWidth = 44;
constexpr size_t kLookaheadWidth = 13;

std::string stack_text(const Grammar& grammar, std::span<const int> stack) {
  std::string text;
  for (auto symbol = stack.rbegin(); symbol != stack.rend(); ++symbol) {
    const std::string& name = grammar.symbols[*symbol].name;
    if (!text.empty() && text.size() + name.size() > kStackWidth) return printable(text + " …");
    text += text.empty() ? name : " " + name;
  }
  return printable(text);
}

std::string prediction_text(const Grammar& grammar, const Cell& cell, int token) {
  const Prediction& taken = cell.front();
  std::string text = "predict " + grammar.quoted_rule(taken.rule);
  if (cell.size() > 1) return text + " by default: " + explain_clash(grammar, token, cell);
  if (!taken.is_by_follow) return text + ": it can start with " + grammar.quoted(token);
  return fmt::format("{}: it can be empty, and {} can follow", text, grammar.quoted(token));
}

std::string action_text(const Study& study, const TopDownStep& step, int token) {
  const Grammar& grammar = study.grammar;
  const int top = step.stack.back();
  switch (step.kind) {
    case TopDownStep::kPredict: return prediction_text(grammar, *step.cell, token);
    case TopDownStep::kMatch: return "match " + grammar.quoted(token);
    case TopDownStep::kAccept: return "accept";
    case TopDownStep::kLoop:
      return fmt::format("give up: {} is left-recursive, and would be predicted for ever",
                         grammar.quoted(top));
    case TopDownStep::kError: break;
  }
  std::vector<std::string> expected;
  if (grammar.symbols[top].is_token) expected.push_back(grammar.quoted(top));
  for (const auto& [next, cell] : (*study.predictions)[top]) {
    expected.push_back(grammar.quoted(next));
  }
  return fmt::format("syntax error: unexpected {}; expected {}", grammar.quoted(token),
                     list_of(expected, "or"));
}

}  // namespace

Trace trace_top_down(const Study& study, const Input& input, const Sources& sources) {
  const Grammar& grammar = study.grammar;
  std::vector<std::vector<std::string>> rows = {{"at", "expected", "next", "action"}};
  const auto add_row = [&](const TopDownStep& step) {
    const int token = input.tokens[step.position];
    const Span span = input.spans[step.position];
    const std::string next =
        token == kEndToken ? grammar.symbols[token].label() : std::string(sources.text_of(span));
    rows.push_back({position_text(sources, span), stack_text(grammar, step.stack),
                    cut_to(next, kLookaheadWidth), printable(action_text(study, step, token))});
  };
  const bool is_accepted = parse_top_down(grammar, *study.predictions, input.tokens, add_row);
  return {aligned(rows), is_accepted};
}

}  // namespace t2c::teach
