// Nullable, FIRST and FOLLOW, as the textbooks define them.
#pragma once

#include <set>
#include <span>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

struct SymbolSets {
  bool nullable = false;  // it derives the empty sentence
  std::set<int> first;    // the tokens that it can start with
  std::set<int> follow;   // the tokens that can come right after it
};

// One entry for each symbol. Rules that no sentence can use are left out, as Bison leaves them out.
std::vector<SymbolSets> compute_symbol_sets(const Grammar& grammar);

// Nullable and FIRST of several symbols in a row.
SymbolSets sets_of_sequence(const std::vector<SymbolSets>& sets, std::span<const int> symbols);

}  // namespace t2c::teach
