// The textbook construction. A state is known by its kernel: the items whose dot has moved. Its
// closure adds the rules of each nonterminal that stands after a dot, and moving the dot over one
// symbol gives the kernel of another state.
#include "teach/lr/simple_tables.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

#include "teach/lr/symbol_sets.h"

namespace t2c::teach {
namespace {

using Kernel = std::vector<std::pair<int, int>>;  // rules and dots, in order

class AutomatonBuilder {
 public:
  explicit AutomatonBuilder(const Grammar& grammar)
      : grammar_(grammar), rules_of_(grammar.rules_by_left_side()) {}

  std::vector<State> run() {
    const int starts = std::ssize(grammar_.start_states);
    if (starts > 1) states_.emplace_back(grammar_.states[0]);  // it only keeps Bison's numbers
    const size_t first = states_.size();
    for (int rule = 0; rule < starts; ++rule) state_for({{rule, 0}});
    for (size_t number = first; number < states_.size(); ++number) add_transitions(number);
    return std::move(states_);
  }

 private:
  int state_for(const Kernel& kernel) {
    const auto [entry, is_new] = numbers_.emplace(kernel, states_.size());
    if (is_new) states_.emplace_back().items = closure(kernel);
    return entry->second;
  }

  std::vector<Item> closure(const Kernel& kernel) const {
    std::vector<Item> items;
    for (const auto& [rule, dot] : kernel) items.push_back({rule, dot, {}});
    std::set<int> opened;
    for (size_t at = 0; at < items.size(); ++at) {
      const int next = grammar_.symbol_after(items[at]);
      if (next == kNone || rules_of_[next].empty() || !opened.insert(next).second) continue;
      for (const int rule : rules_of_[next]) items.push_back({rule, 0, {}});
    }
    std::ranges::sort(items, {}, [](const Item& it) { return std::pair(it.rule, it.dot); });
    return items;
  }

  void add_transitions(size_t number) {
    std::map<int, Kernel> moved;  // by the symbol that the dot has passed
    for (const Item& item : states_[number].items) {
      const int next = grammar_.symbol_after(item);
      if (next != kNone) moved[next].emplace_back(item.rule, item.dot + 1);
    }
    for (auto& [symbol, kernel] : moved) {
      std::ranges::sort(kernel);
      const int target = state_for(kernel);
      if (grammar_.symbols[symbol].is_token) {
        states_[number].actions[symbol] = {Action::kShift, target};
      } else {
        states_[number].gotos[symbol] = target;
      }
    }
  }

  const Grammar& grammar_;
  std::vector<std::vector<int>> rules_of_;
  std::map<Kernel, int> numbers_;
  std::vector<State> states_;
};

// What precedence makes of a choice between shifting and reducing, if it has a say.
void settle(const Grammar& grammar, Conflict& conflict) {
  const int rule_token = grammar.precedence_token(conflict.rule);
  const int of_rule = rule_token == kNone ? 0 : grammar.symbols[rule_token].precedence;
  const Symbol& token = grammar.symbols[conflict.token];
  const bool is_tie = of_rule == token.precedence;
  if (of_rule == 0 || token.precedence == 0 || (is_tie && token.associativity == "precedence")) {
    return;
  }
  conflict.settled_by = is_tie ? Conflict::kAssociativity : Conflict::kPrecedence;
  if (is_tie ? token.associativity == "left" : of_rule > token.precedence) {
    conflict.outcome = {Action::kReduce, conflict.rule};
  } else if (is_tie && token.associativity == "nonassoc") {
    conflict.outcome = {Action::kError, 0};
  }
}

// Fills one cell, in which `rules` could reduce. As in Bison, declarations speak first. Then a
// shift beats the reductions that are left, or else the first of them beats the others.
void fill_cell(Grammar& grammar, int number, int token, const std::vector<int>& rules) {
  State& state = grammar.states[number];
  std::vector<Conflict> conflicts;
  std::vector<int> contenders;
  for (const int rule : rules) {
    Conflict conflict = {number, token, rule, state.action_on(token), Conflict::kDefault};
    if (conflict.outcome.kind == Action::kShift) settle(grammar, conflict);
    if (!conflict.is_resolved() || conflict.outcome.kind == Action::kReduce) {
      contenders.push_back(rule);
    }
    if (!conflict.is_resolved()) continue;
    conflicts.push_back(conflict);
    state.actions[token] = conflict.outcome;
    if (conflict.outcome.kind == Action::kReduce) state.actions.erase(token);
  }
  for (const int rule : contenders) {
    const auto [cell, is_first] = state.actions.emplace(token, Action{Action::kReduce, rule});
    if (!is_first) conflicts.push_back({number, token, rule, cell->second, Conflict::kDefault});
  }
  for (const Conflict& conflict : conflicts) {
    if (conflict.outcome == state.actions[token]) state.decisions[token] = grammar.conflicts.size();
    grammar.conflicts.push_back(conflict);
  }
}

std::vector<int> all_tokens(const Grammar& grammar) {
  std::vector<int> tokens;
  for (int token = 0; token < grammar.token_count(); ++token) {
    const bool is_unused_error = token == kErrorToken && !grammar.recovers_from_errors();
    if (grammar.symbols[token].is_used && !is_unused_error) tokens.push_back(token);
  }
  return tokens;
}

}  // namespace

std::vector<State> lr0_automaton(const Grammar& grammar) { return AutomatonBuilder(grammar).run(); }

Grammar with_simple_tables(Grammar grammar, SimpleTables kind) {
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  const std::vector<int> any_token = all_tokens(grammar);
  grammar.states = lr0_automaton(grammar);
  grammar.conflicts.clear();
  grammar.checks_lookahead = false;
  grammar.tables = kind == SimpleTables::kLr0 ? "lr0" : "slr";
  if (grammar.start_states.size() > 1) {
    std::iota(grammar.start_states.begin(), grammar.start_states.end(), 1);
  }
  for (int number = 0; number < std::ssize(grammar.states); ++number) {
    State& state = grammar.states[number];
    std::map<int, std::vector<int>> reductions;  // by token
    Action only_way;
    for (Item& item : state.items) {
      if (grammar.symbol_after(item) != kNone) continue;
      if (grammar.is_start_rule(item.rule)) {
        only_way = {Action::kAccept, 0};
        continue;
      }
      const std::set<int>& follow = sets[grammar.rules[item.rule].left].follow;
      if (kind == SimpleTables::kSlr) item.lookaheads.assign(follow.begin(), follow.end());
      for (const int token : kind == SimpleTables::kSlr ? item.lookaheads : any_token) {
        reductions[token].push_back(item.rule);
      }
      if (kind == SimpleTables::kLr0 && only_way.kind == Action::kError) {
        only_way = {Action::kReduce, item.rule};
      }
    }
    for (auto& [token, rules] : reductions) {
      std::ranges::sort(rules);
      fill_cell(grammar, number, token, rules);
    }
    state.otherwise = only_way;
  }
  return grammar;
}

}  // namespace t2c::teach
