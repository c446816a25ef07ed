// Each conflict gets a kind and some culprits, such as the operators that lack a precedence. Two
// conflicts of one kind have the same cause if they share a culprit.
#include "teach/advice/causes.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>

#include "teach/lr/operators.h"

namespace t2c::teach {
namespace {

// A mid-rule action's number changes with an edit, so its owner names it.
std::string lasting_text(const Grammar& grammar, int number) {
  const Rule* rule = &grammar.rules[number];
  const int action = grammar.symbols[rule->left].is_mid_rule_action() ? rule->left : kNone;
  while (action != kNone && rule != &grammar.rules.back() &&
         !std::ranges::count(rule->right, action)) {
    ++rule;  // Bison puts the action's rule just before its owner
  }
  std::string text = grammar.symbols[rule->left].name + ":";
  for (const int symbol : rule->right) {
    const Symbol& part = grammar.symbols[symbol];
    text += " " + (symbol == action ? "{.}" : part.is_mid_rule_action() ? "{}" : part.name);
  }
  return text;
}

struct Blame {
  Cause::Kind kind = Cause::kOther;
  std::set<int> culprits;  // symbols, and rules counted on from the last symbol
};

class Classifier {
 public:
  Classifier(const Grammar& grammar, const std::vector<SymbolSets>& sets)
      : grammar_(grammar), sets_(sets), rules_of_(grammar.rules_by_left_side()) {
    for (int outer = grammar.token_count(); outer < std::ssize(grammar.symbols); ++outer) {
      const int inner = element_of(grammar, outer);
      if (inner == kNone || element_of(grammar, inner) == kNone) continue;
      inner_list_[outer] = inner_list_[inner] = inner;
    }
  }

  Blame blame(const Conflict& conflict) {
    const std::set<int> rules =
        Cause{{}, {int(&conflict - grammar_.conflicts.data())}}.rules(grammar_);
    Blame other;
    Blame actions = {Cause::kMidRuleAction, {}};
    for (const int number : rules) {
      const Rule& rule = grammar_.rules[number];
      if (grammar_.symbols[rule.left].is_mid_rule_action()) actions.culprits.insert(rule.left);
      if (joins_two_lists(grammar_, rule)) return {Cause::kAmbiguousList, {rule.left}};
      const auto inner = inner_list_.find(rule.left);
      if (inner != inner_list_.end() && sets_[inner->second].first.contains(conflict.token)) {
        return {Cause::kListOfLists, {inner->second}};
      }
      other.culprits.insert(rule.left);
    }
    if (!actions.culprits.empty()) return actions;
    if (conflict.is_reduce_reduce()) return other;
    if (is_between_operators(conflict)) return {Cause::kPrecedence, lacking_precedence(conflict)};
    const int phrase = open_phrase(conflict);
    if (phrase == kNone) return other;
    const Symbol& token = grammar_.symbols[conflict.token];
    if (plain_name(token.label()).find("els") <= 1) return {Cause::kDanglingElse, {conflict.token}};
    return {Cause::kOpenEnd, {phrase}};
  }

 private:
  // As in `e: '-' e •` against `e: e • '+' e`.
  bool is_between_operators(const Conflict& conflict) const {
    const Rule& done = grammar_.rules[conflict.rule];
    if (done.right.size() < 2 || grammar_.symbols[done.right.back()].is_token) return false;
    return std::ranges::any_of(grammar_.states[conflict.state].items, [&](const Item& item) {
      const Rule& rule = grammar_.rules[item.rule];
      const int next = grammar_.symbol_after(item);
      return item.dot == 1 && next != kNone && sets_[next].first.contains(conflict.token) &&
             can_end_in(rule.right[0], rule.left) && can_end_in(rule.right[0], done.left) &&
             element_of(grammar_, rule.left) != next;
    });
  }

  std::set<int> lacking_precedence(const Conflict& conflict) const {
    const int of_rule = grammar_.precedence_token(conflict.rule);
    std::set<int> culprits;
    if (of_rule == kNone) culprits.insert(std::ssize(grammar_.symbols) + conflict.rule);
    for (const int token : {of_rule, conflict.token}) {
      if (token != kNone && grammar_.symbols[token].precedence == 0) culprits.insert(token);
    }
    return culprits.empty() ? std::set{conflict.token} : culprits;  // a tie under %precedence
  }

  // A phrase that may end here, and whose last part may end in the same kind of phrase. Of all the
  // phrases that can end in each other in this way, gives the first.
  int open_phrase(const Conflict& conflict) const {
    for (const Item& item : grammar_.states[conflict.state].items) {
      const Rule& rule = grammar_.rules[item.rule];
      const std::span rest = std::span(rule.right).subspan(item.dot);
      if (item.dot == 0 || !sets_of_sequence(sets_, rest).nullable) continue;
      const int last = rule.right[item.dot - 1];
      if (!can_end_in(last, rule.left)) continue;
      for (const int phrase : endings_of(last)) {
        if (can_end_in(phrase, last)) return phrase;
      }
    }
    return kNone;
  }

  bool can_end_in(int whole, int part) const { return endings_of(whole).contains(part); }

  // The symbol itself, and those that can be the last part of it.
  const std::set<int>& endings_of(int symbol) const {
    std::set<int>& found = endings_[symbol];
    if (!found.insert(symbol).second) return found;
    for (std::vector<int> waiting = {symbol}; !waiting.empty();) {
      const std::vector<int>& rules = rules_of_[waiting.back()];
      waiting.pop_back();
      for (const int rule : rules) {
        const std::vector<int>& right = grammar_.rules[rule].right;
        for (auto last = right.rbegin(); last != right.rend(); ++last) {
          if (found.insert(*last).second) waiting.push_back(*last);
          if (!sets_[*last].nullable) break;
        }
      }
    }
    return found;
  }

  const Grammar& grammar_;
  const std::vector<SymbolSets>& sets_;
  std::vector<std::vector<int>> rules_of_;
  std::map<int, int> inner_list_;  // of a list of lists, by either of the two
  mutable std::map<int, std::set<int>> endings_;
};

struct Group {
  Blame blame;
  std::vector<int> conflicts;
};

// The new group swallows those that share a culprit with it.
void add_group(std::vector<Group>& groups, Group group) {
  std::erase_if(groups, [&](Group& old) {
    const auto is_shared = [&](int culprit) { return old.blame.culprits.contains(culprit); };
    if (old.blame.kind != group.blame.kind) return false;
    if (std::ranges::none_of(group.blame.culprits, is_shared)) return false;
    group.blame.culprits.merge(old.blame.culprits);
    group.conflicts.insert(group.conflicts.end(), old.conflicts.begin(), old.conflicts.end());
    return true;
  });
  groups.push_back(std::move(group));
}

}  // namespace

std::set<int> Cause::rules(const Grammar& grammar) const {
  std::set<int> found;
  for (const int number : conflicts) {
    const Conflict& conflict = grammar.conflicts[number];
    found.insert(conflict.rule);
    if (conflict.is_reduce_reduce()) found.insert(conflict.outcome.target);
  }
  return found;
}

std::set<int> Cause::tokens(const Grammar& grammar) const {
  std::set<int> found;
  for (const int number : conflicts) found.insert(grammar.conflicts[number].token);
  return found;
}

std::string signature_of(const Grammar& grammar, const Conflict& conflict) {
  std::string own = lasting_text(grammar, conflict.rule);
  std::string rival =
      conflict.is_reduce_reduce() ? lasting_text(grammar, conflict.outcome.target) : "";
  if (own < rival) std::swap(own, rival);
  return fmt::format("{}\n{}\n{}", own, rival, grammar.symbols[conflict.token].name);
}

std::set<std::string> unresolved_signatures(const Grammar& grammar) {
  std::set<std::string> signatures;
  for (const Conflict& conflict : grammar.conflicts) {
    if (!conflict.is_resolved()) signatures.insert(signature_of(grammar, conflict));
  }
  return signatures;
}

std::vector<Cause> find_causes(const Grammar& grammar, const std::vector<SymbolSets>& sets,
                               const std::set<std::string>& merged) {
  Classifier classifier(grammar, sets);
  std::map<std::string, Group> alike;  // by signature: the same conflict in several states
  for (int number = 0; number < std::ssize(grammar.conflicts); ++number) {
    const Conflict& conflict = grammar.conflicts[number];
    if (conflict.is_resolved()) continue;
    const std::string signature = signature_of(grammar, conflict);
    Group& group = alike[signature];
    if (group.conflicts.empty()) {
      group.blame = merged.contains(signature) ? Blame{Cause::kMergedStates, {0}}
                                               : classifier.blame(conflict);
    }
    group.conflicts.push_back(number);
  }
  std::vector<Group> groups;
  for (auto& [signature, group] : alike) add_group(groups, std::move(group));
  std::vector<Cause> causes;
  for (Group& group : groups) {
    std::ranges::sort(group.conflicts);
    causes.push_back({group.blame.kind, std::move(group.conflicts)});
  }
  std::ranges::sort(causes, {},
                    [](const Cause& it) { return std::pair(it.kind, it.conflicts[0]); });
  return causes;
}

bool joins_two_lists(const Grammar& grammar, const Rule& rule) {
  const auto is_binary = [&](const Rule& it) {
    return it.right.size() > 1 && it.right[0] == rule.left && it.right.back() == rule.left;
  };
  if (!is_binary(rule) || rule.right.size() > 3) return false;
  if (rule.right.size() == 2) return true;
  // Among other operators, a comma is just one more.
  return usual_rank(grammar.symbols[rule.right[1]]) == Rank::kSequence &&
         std::ranges::count_if(grammar.rules, is_binary) == 1;
}

int element_of(const Grammar& grammar, int list) {
  int element = kNone;
  int others = 0;
  for (const Rule& rule : grammar.rules) {
    if (rule.left != list) continue;
    if (rule.right.size() == 2 && std::ranges::count(rule.right, list) == 1 && element == kNone) {
      element = rule.right[rule.right[0] == list];
    } else if (rule.right.size() > 1) {
      ++others;
    }
  }
  return others == 0 ? element : kNone;
}

}  // namespace t2c::teach
