// Derivation trees, as in the examples of a conflict, and the checks that they pass before anyone
// sees them.
#pragma once

#include <string>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

struct Derivation {
  int symbol = kNone;  // kNone is the dot: the place where the parser must choose
  int rule = kNone;    // kNone for a leaf, which may be a nonterminal
  std::vector<Derivation> children;
};

// True if each node's children are the right side of its rule, and the tree has one dot.
bool is_derivation(const Grammar& grammar, const Derivation& tree);

// True for two different derivations of the same symbols from the same nonterminal.
bool proves_ambiguity(const Grammar& grammar, const Derivation& first, const Derivation& second);

std::vector<int> leaves_of(const Derivation& tree);  // with the dot
std::vector<int> rules_of(const Derivation& tree);

// The leaves, with brackets around each inner phrase: "[expr - expr] - expr".
std::string bracketed(const Grammar& grammar, const Derivation& tree);

}  // namespace t2c::teach
