// The LL(1) table: which rule a top-down parser takes for a nonterminal, seeing one token.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

struct Prediction {
  int rule = 0;
  bool is_by_follow = false;  // the rule can be empty, and the token can follow its left side
};

// More than one prediction is a conflict. The parser takes the first: a rule that starts with the
// token if there is one, as a parser written by hand would, and of those the earliest.
using Cell = std::vector<Prediction>;

// A row for each symbol, and in it a cell for each token that has a prediction.
using LlTable = std::vector<std::map<int, Cell>>;

LlTable build_ll_table(const Grammar& grammar);

// Why a cell has more than one rule, in words.
std::string explain_clash(const Grammar& grammar, int token, const Cell& cell);

// A rule by which a nonterminal can start with itself, or kNone.
int find_left_recursion(const Grammar& grammar);

}  // namespace t2c::teach
