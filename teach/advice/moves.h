// The automaton as the search for examples needs it: forwards and backwards, with every choice that
// an unresolved conflict leaves open, and none that a declaration has closed.
#pragma once

#include <map>
#include <utility>
#include <vector>

#include "teach/advice/derivation.h"
#include "teach/lr/grammar.h"
#include "teach/lr/symbol_sets.h"

namespace t2c::teach {

// Sets of tokens, each known by a number, so that they cost nothing to copy and compare.
class TokenSets {
 public:
  static constexpr int kEmpty = 0;

  TokenSets() { number_of({}); }
  int number_of(const std::vector<int>& sorted_tokens);
  int intersection(int first, int second);

 private:
  std::map<std::vector<int>, int> numbers_;
  std::vector<const std::vector<int>*> sets_;
  std::map<std::pair<int, int>, int> intersections_;
};

struct StateMoves {
  struct Transition {
    int target = 0;
    bool is_in_kernel = false;  // it goes on with a rule that has begun
  };
  struct Reduction {
    int rule = 0;
    int lookaheads = TokenSets::kEmpty;
  };

  int symbol = kNone;  // that every way into the state passes over
  std::vector<int> predecessors;
  std::map<int, Transition> transitions;
  std::vector<Reduction> reductions;
};

struct Moves {
  Moves(const Grammar& grammar, const std::vector<SymbolSets>& sets);

  const Grammar& grammar;
  TokenSets tokens;
  int any_token = TokenSets::kEmpty;
  std::vector<int> first;  // by symbol
  std::vector<StateMoves> states;
};

// The top part of a parser's stack, with a tree for each state but the lowest.
struct TreeStack {
  std::vector<int> states;
  std::vector<Derivation> trees;  // the dot may be among them

  void shift(const Moves& moves, int symbol);
  void reduce(const Moves& moves, int rule);
};

// Finishes the rules that have begun, in the fewest steps, until one tree holds the whole stack.
Derivation finish_tree(const Moves& moves, TreeStack stack);

}  // namespace t2c::teach
