// Proposals for lists that can be put together in two ways, and for rules that say twice what
// other rules say already.
#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "teach/advice/edits.h"
#include "teach/advice/proposals.h"
#include "teach/lr/symbol_sets.h"

namespace t2c::teach {
namespace {

// Whether `goal` derives the symbols of `form` without one of the rules. As in the CYK algorithm, a
// table grows of which symbols derive which stretches.
bool derives_without(const Grammar& grammar, int unused, int goal, const std::vector<int>& form) {
  const size_t size = form.size();
  std::vector<std::vector<std::set<size_t>>> ends(grammar.symbols.size());  // by symbol and start
  for (auto& row : ends) row.resize(size + 1);
  for (size_t at = 0; at < size; ++at) ends[form[at]][at].insert(at + 1);
  const auto ends_of = [&](const Rule& rule, size_t start) {
    std::set<size_t> reached = {start};
    for (const int symbol : rule.right) {
      std::set<size_t> next;
      for (const size_t at : reached) next.insert(ends[symbol][at].begin(), ends[symbol][at].end());
      reached = std::move(next);
    }
    return reached;
  };
  for (bool grew = true; std::exchange(grew, false);) {
    for (const Rule& rule : grammar.rules) {
      if (&rule == &grammar.rules[unused] || !rule.is_used) continue;
      for (size_t start = 0; start <= size; ++start) {
        for (const size_t end : ends_of(rule, start))
          grew |= ends[rule.left][start].insert(end).second;
      }
    }
  }
  return ends[goal][0].contains(size);
}

// The other rules derive its right side, or do so in each place where its left side is used.
bool is_needless(const Grammar& grammar, int number) {
  const Rule& rule = grammar.rules[number];
  if (derives_without(grammar, number, rule.left, rule.right)) return true;
  if (std::ranges::count(grammar.rules, rule.left, &Rule::left) == 1) return false;
  return std::ranges::all_of(grammar.rules, [&](const Rule& user) {
    const auto uses = std::ranges::count(user.right, rule.left);
    if (uses != 1) return uses == 0;
    std::vector<int> form = user.right;
    form.insert(form.erase(std::ranges::find(form, rule.left)), rule.right.begin(),
                rule.right.end());
    return derives_without(grammar, number, user.left, form);
  });
}

std::string text_of_rule(const Grammar& grammar, const Rule& rule) {
  return std::string(grammar.text_of(rule.places.body));
}

// The items become a nonterminal of their own, and the list gets a new definition before them.
std::string with_item_rules(const Grammar& grammar, int joiner, const std::set<int>& empties) {
  const Rule& rule = grammar.rules[joiner];
  const std::string& list = grammar.symbols[rule.left].written;
  const std::string item = fresh_name(grammar, grammar.is_textbook ? "Item" : list + "_item");
  std::string longer = text_of_rule(grammar, rule);
  const Span last = rule.places.parts.back();
  longer.replace(last.begin - rule.places.body.begin, last.end - last.begin, item);
  std::string shortest = item;
  if (!empties.empty()) shortest = text_of_rule(grammar, grammar.rules[*empties.begin()]);

  Editor editor(grammar);
  std::set<int> moved = empties;
  moved.insert(joiner);
  editor.remove_rules(moved);
  editor.declare_like(rule.left, item);
  std::string definition = grammar.is_textbook
                               ? fmt::format("{} -> {} | {}\n", list, longer, shortest)
                               : fmt::format("{}: {}\n    | {}\n    ;\n", list, longer, shortest);
  for (const Rule& other : grammar.rules) {
    if (other.left != rule.left || moved.contains(&other - grammar.rules.data())) continue;
    editor.replace(other.places.head, std::exchange(definition, "") + item);
  }
  return editor.result();
}

}  // namespace

Proposals rebuild_list(const Grammar& grammar, const Cause& cause) {
  const std::set<int> rules = cause.rules(grammar);
  const auto joiner = std::ranges::find_if(
      rules, [&](int rule) { return joins_two_lists(grammar, grammar.rules[rule]); });
  if (joiner == rules.end() || !grammar.rules[*joiner].is_written()) return {};
  const Rule& rule = grammar.rules[*joiner];
  std::set<int> items;
  std::set<int> empties;
  for (int other = 0; other < std::ssize(grammar.rules); ++other) {
    if (other == *joiner || grammar.rules[other].left != rule.left) continue;
    (grammar.rules[other].right.empty() ? empties : items).insert(other);
  }
  // With a separator, an empty list is an item like any other.
  if (rule.right.size() > 2) items.merge(empties);
  if (items.empty()) return {};

  const std::string summary =
      fmt::format("Let {} grow by one item at a time", grammar.quoted(rule.left));
  const std::vector<int>& item = grammar.rules[*items.begin()].right;
  const bool has_action = grammar.rules[*items.begin()].places.action.end > 0;
  Proposals proposals;
  if (items.size() == 1 && item.size() == 1 && !has_action) {
    Editor editor(grammar);
    editor.replace(rule.places.parts.back(), grammar.symbols[item[0]].written);
    if (!empties.empty()) editor.remove_rules(items);
    proposals.push_back({Proposal::kRebuildList, summary, editor.result()});
  }
  proposals.push_back(
      {Proposal::kRebuildList, summary, with_item_rules(grammar, *joiner, empties)});
  return proposals;
}

Proposals flatten_lists(const Grammar& grammar, const Cause& cause) {
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  const int blamed = grammar.rules[*cause.rules(grammar).begin()].left;
  Proposals proposals;
  for (int outer = grammar.token_count(); outer < std::ssize(grammar.symbols); ++outer) {
    const int inner = element_of(grammar, outer);
    const int item = inner == kNone ? kNone : element_of(grammar, inner);
    if (item == kNone || (blamed != outer && blamed != inner)) continue;
    Editor editor(grammar);
    std::set<int> inner_rules;
    bool is_used_elsewhere = false;
    bool keeps_sentences = true;  // the inner list holds only items, and adds no empty sentence
    bool has_empty_rule = false;
    for (const Rule& rule : grammar.rules) {
      const auto use = std::ranges::find(rule.right, inner);
      has_empty_rule |= rule.left == outer && rule.right.empty();
      if (rule.left == inner) {
        inner_rules.insert(&rule - grammar.rules.data());
        keeps_sentences &= rule.right.size() != 1 || rule.right[0] == item;
      } else if (use != rule.right.end() && rule.left == outer && rule.is_written()) {
        editor.replace(rule.places.parts[use - rule.right.begin()], grammar.symbols[item].written);
      } else if (use != rule.right.end()) {
        is_used_elsewhere = true;
      }
    }
    if (!keeps_sentences || (sets[inner].nullable && !has_empty_rule)) continue;
    if (!is_used_elsewhere) editor.remove_rules(inner_rules);
    proposals.push_back(
        {Proposal::kRebuildList,
         fmt::format("Make {} a list of {}", grammar.quoted(outer), grammar.quoted(item)),
         editor.result()});
  }
  return proposals;
}

Proposals remove_needless_rule(const Grammar& grammar, const Example& example) {
  if (example.finding != Example::kAmbiguous) return {};
  std::set<int> suspects;
  for (const Reading& reading : example.readings) {
    for (const int rule : rules_of(reading.tree)) suspects.insert(rule);
  }
  Proposals proposals;
  for (const int rule : suspects) {
    if (!grammar.rules[rule].is_written() || !is_needless(grammar, rule)) continue;
    Editor editor(grammar);
    editor.remove_rules({rule});
    proposals.push_back(
        {Proposal::kRemoveRule,
         fmt::format("Remove {}, which adds no sentence", grammar.quoted_rule(rule)),
         editor.result(), rule});
  }
  return proposals;
}

}  // namespace t2c::teach
