// The textbook's predictive parser, with a guard against left recursion.
#include "teach/ll/top_down.h"

#include <algorithm>

namespace t2c::teach {
namespace {

// The nonterminals that were predicted at the present token and are not finished yet.
class OpenPredictions {
 public:
  void clear() { open_.clear(); }

  // False if the nonterminal on top of the stack is already open.
  bool enter(const std::vector<int>& stack) {
    while (!open_.empty() && open_.back().depth > stack.size()) open_.pop_back();
    if (std::ranges::count(open_, stack.back(), &Open::symbol) > 0) return false;
    open_.push_back({stack.back(), stack.size()});
    return true;
  }

 private:
  struct Open {
    int symbol;
    size_t depth;  // of the stack when it was on top
  };
  std::vector<Open> open_;
};

// Gives the position at which the parse failed, or the number of tokens if it did not.
size_t parse_from(const Grammar& grammar, const LlTable& table, int start_rule,
                  std::span<const int> tokens,
                  const std::function<void(const TopDownStep&)>& show) {
  std::vector<int> stack = {kEndToken, grammar.rules[start_rule].right[0]};
  OpenPredictions open;
  for (size_t position = 0;;) {
    const int top = stack.back();
    const auto found = table[top].find(tokens[position]);
    const Cell* cell = found == table[top].end() ? nullptr : &found->second;
    TopDownStep::Kind kind = TopDownStep::kError;
    if (top == tokens[position])
      kind = top == kEndToken ? TopDownStep::kAccept : TopDownStep::kMatch;
    if (cell) kind = open.enter(stack) ? TopDownStep::kPredict : TopDownStep::kLoop;
    show({kind, stack, position, cell});
    stack.pop_back();
    if (kind == TopDownStep::kPredict) {
      const std::vector<int>& right = grammar.rules[cell->front().rule].right;
      stack.insert(stack.end(), right.rbegin(), right.rend());
    } else if (kind == TopDownStep::kMatch) {
      ++position;
      open.clear();
    } else {
      return kind == TopDownStep::kAccept ? tokens.size() : position;
    }
  }
}

}  // namespace

bool parse_top_down(const Grammar& grammar, const LlTable& table, std::span<const int> tokens,
                    const std::function<void(const TopDownStep&)>& show) {
  // Of several start symbols, take the one whose parse gets furthest.
  const auto reach = [&](int rule) {
    return parse_from(grammar, table, rule, tokens, [](const TopDownStep&) {});
  };
  int best = 0;
  for (int rule = 1; rule < std::ssize(grammar.start_states); ++rule) {
    if (reach(rule) > reach(best)) best = rule;
  }
  return parse_from(grammar, table, best, tokens, show) == tokens.size();
}

}  // namespace t2c::teach
