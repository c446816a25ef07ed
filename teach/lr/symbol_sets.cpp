// The sets only ever grow, so every rule is applied again until none of them adds anything.
#include "teach/lr/symbol_sets.h"

namespace t2c::teach {
namespace {

bool add_all(std::set<int>& to, const std::set<int>& from) {
  const size_t before = to.size();
  if (&to != &from) to.insert(from.begin(), from.end());
  return to.size() != before;
}

// Walks the right side from its end, carrying what is known about the part already passed.
bool apply_rule(const Rule& rule, std::vector<SymbolSets>& sets) {
  bool grew = false;
  SymbolSets& left = sets[rule.left];
  std::set<int> first_of_rest;
  bool rest_is_nullable = true;
  for (auto symbol = rule.right.rbegin(); symbol != rule.right.rend(); ++symbol) {
    SymbolSets& here = sets[*symbol];
    grew |= add_all(here.follow, first_of_rest);
    if (rest_is_nullable) grew |= add_all(here.follow, left.follow);
    if (!here.nullable) {
      first_of_rest.clear();
      rest_is_nullable = false;
    }
    add_all(first_of_rest, here.first);
  }
  grew |= add_all(left.first, first_of_rest);
  if (rest_is_nullable && !left.nullable) {
    left.nullable = true;
    grew = true;
  }
  return grew;
}

}  // namespace

std::vector<SymbolSets> compute_symbol_sets(const Grammar& grammar) {
  std::vector<SymbolSets> sets(grammar.symbols.size());
  for (int symbol = 0; symbol < std::ssize(sets); ++symbol) {
    if (grammar.symbols[symbol].is_token) sets[symbol].first = {symbol};
  }
  for (bool grew = true; grew;) {
    grew = false;
    for (const Rule& rule : grammar.rules) {
      if (rule.is_used) grew |= apply_rule(rule, sets);
    }
  }
  return sets;
}

SymbolSets sets_of_sequence(const std::vector<SymbolSets>& sets, std::span<const int> symbols) {
  SymbolSets whole;
  for (const int symbol : symbols) {
    add_all(whole.first, sets[symbol].first);
    if (!sets[symbol].nullable) return whole;
  }
  whole.nullable = true;
  return whole;
}

}  // namespace t2c::teach
