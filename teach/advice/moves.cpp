// Bison's report already leaves out the shifts and lookaheads that lost to a declaration.
#include "teach/advice/moves.h"

#include <algorithm>
#include <deque>
#include <iterator>
#include <numeric>
#include <set>

namespace t2c::teach {
namespace {

// Finishes one item of the top state, with leaves for what it lacks at either end.
TreeStack finished(const Moves& moves, TreeStack stack, const Item& item) {
  while (std::ssize(stack.states) <= item.dot) {
    const StateMoves& bottom = moves.states[stack.states[0]];
    stack.trees.insert(stack.trees.begin(), Derivation{bottom.symbol, kNone, {}});
    stack.states.insert(stack.states.begin(), bottom.predecessors[0]);
  }
  const std::vector<int>& right = moves.grammar.rules[item.rule].right;
  for (size_t at = item.dot; at < right.size(); ++at) {
    stack.trees.push_back({right[at], kNone, {}});
    stack.states.push_back(kNone);  // it is popped at once
  }
  stack.reduce(moves, item.rule);
  return stack;
}

}  // namespace

int TokenSets::number_of(const std::vector<int>& sorted_tokens) {
  const auto [entry, is_new] = numbers_.emplace(sorted_tokens, sets_.size());
  if (is_new) sets_.push_back(&entry->first);
  return entry->second;
}

int TokenSets::intersection(int first, int second) {
  const auto [entry, is_new] = intersections_.emplace(std::pair(first, second), kEmpty);
  if (is_new) {
    std::vector<int> common;
    std::ranges::set_intersection(*sets_[first], *sets_[second], std::back_inserter(common));
    entry->second = number_of(common);
  }
  return entry->second;
}

Moves::Moves(const Grammar& grammar, const std::vector<SymbolSets>& sets)
    : grammar(grammar), states(grammar.states.size()) {
  std::vector<int> all(grammar.token_count());
  std::iota(all.begin(), all.end(), 0);
  any_token = tokens.number_of(all);
  for (const SymbolSets& own : sets) {
    first.push_back(tokens.number_of({own.first.begin(), own.first.end()}));
  }
  for (int number = 0; number < std::ssize(states); ++number) {
    const State& state = grammar.states[number];
    StateMoves& own = states[number];
    const auto link = [&](int symbol, int target) {
      own.transitions[symbol].target = target;
      states[target].symbol = symbol;
      states[target].predecessors.push_back(number);
    };
    for (const auto& [token, action] : state.actions) {
      if (action.kind == Action::kShift) link(token, action.target);
    }
    for (const auto& [symbol, target] : state.gotos) link(symbol, target);
    for (const Item& item : state.items) {
      const int next = grammar.symbol_after(item);
      if (item.dot > 0 && own.transitions.contains(next)) own.transitions[next].is_in_kernel = true;
      if (next != kNone) continue;
      // Bison works out no lookaheads for a state that has no choice.
      const std::set<int>& follow = sets[grammar.rules[item.rule].left].follow;
      std::vector<int> lookaheads = item.lookaheads;
      if (lookaheads.empty() && state.otherwise == Action{Action::kReduce, item.rule}) {
        lookaheads.assign(follow.begin(), follow.end());
      }
      own.reductions.push_back({item.rule, tokens.number_of(lookaheads)});
    }
  }
}

void TreeStack::shift(const Moves& moves, int symbol) {
  states.push_back(moves.states[states.back()].transitions.at(symbol).target);
  trees.push_back({symbol, kNone, {}});
}

void TreeStack::reduce(const Moves& moves, int number) {
  const Rule& rule = moves.grammar.rules[number];
  auto first = trees.end();
  for (size_t taken = 0; taken < rule.right.size();) taken += (--first)->symbol != kNone;
  // The dot goes into an empty rule, and is never left alone under the stack.
  const bool is_after_dot = first != trees.begin() && (first - 1)->symbol == kNone;
  if (is_after_dot && (rule.right.empty() || first - 1 == trees.begin())) --first;
  Derivation parent = {rule.left, number, {first, trees.end()}};
  trees.erase(first, trees.end());
  trees.push_back(std::move(parent));
  states.resize(states.size() - rule.right.size());
  const bool is_start = moves.grammar.is_start_rule(number);
  states.push_back(is_start ? kNone : moves.states[states.back()].transitions.at(rule.left).target);
}

Derivation finish_tree(const Moves& moves, TreeStack stack) {
  std::set<std::vector<int>> seen;
  for (std::deque<TreeStack> waiting = {std::move(stack)}; !waiting.empty(); waiting.pop_front()) {
    const TreeStack& next = waiting.front();
    if (next.trees.size() == 1) return next.trees[0];
    for (const Item& item : moves.grammar.states[next.states.back()].items) {
      if (item.dot == 0 && !moves.grammar.is_start_rule(item.rule)) continue;
      TreeStack after = finished(moves, next, item);
      if (after.trees.size() == 1 || seen.insert(after.states).second) {
        waiting.push_back(std::move(after));
      }
    }
  }
  return {};
}

}  // namespace t2c::teach
