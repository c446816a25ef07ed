// A rule goes under each token in FIRST of its right side, and if that can be empty, also under
// each token in FOLLOW of its left side.
#include "teach/ll/table.h"

#include <fmt/format.h>

#include <algorithm>

#include "teach/lr/symbol_sets.h"

namespace t2c::teach {
namespace {

// The symbols of a rule that have nothing before them but what can be empty.
std::span<const int> left_corners(const Rule& rule, const std::vector<SymbolSets>& sets) {
  const auto last = std::ranges::find_if(rule.right, [&](int it) { return !sets[it].nullable; });
  return {rule.right.begin(), last == rule.right.end() ? last : last + 1};
}

}  // namespace

LlTable build_ll_table(const Grammar& grammar) {
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  LlTable table(grammar.symbols.size());
  for (int number = 0; number < std::ssize(grammar.rules); ++number) {
    const Rule& rule = grammar.rules[number];
    if (!rule.is_used || grammar.is_start_rule(number)) continue;
    const SymbolSets right = sets_of_sequence(sets, rule.right);
    for (const int token : right.first) table[rule.left][token].push_back({number, false});
    if (!right.nullable) continue;
    for (const int token : sets[rule.left].follow) {
      if (!right.first.contains(token)) table[rule.left][token].push_back({number, true});
    }
  }
  for (auto& row : table) {
    for (auto& [token, cell] : row) std::ranges::stable_sort(cell, {}, &Prediction::is_by_follow);
  }
  return table;
}

std::string explain_clash(const Grammar& grammar, int token, const Cell& cell) {
  const std::string first = grammar.quoted_rule(cell[0].rule);
  const std::string second = grammar.quoted_rule(cell[1].rule);
  if (cell[0].is_by_follow) return fmt::format("{} and {} can both be empty", first, second);
  if (!cell[1].is_by_follow) {
    return fmt::format("{} and {} can both start with {}", first, second, grammar.quoted(token));
  }
  return fmt::format("{} can start {}, and can also come after {}", grammar.quoted(token), first,
                     second);
}

int find_left_recursion(const Grammar& grammar) {
  const std::vector<SymbolSets> sets = compute_symbol_sets(grammar);
  const std::vector<std::vector<int>> rules_of = grammar.rules_by_left_side();
  for (int number = 0; number < std::ssize(grammar.rules); ++number) {
    if (!grammar.rules[number].is_used) continue;
    std::vector<bool> is_seen(grammar.symbols.size());
    for (std::vector<int> waiting = {number}; !waiting.empty();) {
      const Rule& rule = grammar.rules[waiting.back()];
      waiting.pop_back();
      for (const int corner : left_corners(rule, sets)) {
        if (corner == grammar.rules[number].left) return number;
        if (is_seen[corner]) continue;
        is_seen[corner] = true;
        waiting.insert(waiting.end(), rules_of[corner].begin(), rules_of[corner].end());
      }
    }
  }
  return kNone;
}

}  // namespace t2c::teach
