// Sorts the unresolved conflicts by their cause, as far as the shape of the rules shows it. One
// mistake in a grammar often makes dozens of conflicts.
#pragma once

#include <cstdint>
#include <set>
#include <string>
#include <vector>

#include "teach/lr/grammar.h"
#include "teach/lr/symbol_sets.h"

namespace t2c::teach {

struct Cause {
  // In the order in which they are examined: a fix for an early one may also cure later ones.
  enum Kind : uint8_t {
    kMergedStates,
    kMidRuleAction,
    kAmbiguousList,  // list: list list
    kListOfLists,
    kOther,
    kDanglingElse,
    kPrecedence,
    kOpenEnd,  // like the dangling else, with any other token
  };
  Kind kind = kOther;
  std::vector<int> conflicts;

  std::set<int> rules(const Grammar& grammar) const;  // that could reduce
  std::set<int> tokens(const Grammar& grammar) const;
};

// Names a conflict by its rules and its token, so that it can be found again in other tables.
std::string signature_of(const Grammar& grammar, const Conflict& conflict);
std::set<std::string> unresolved_signatures(const Grammar& grammar);

// `merged` has the signatures of the conflicts that are known to come from merged states.
std::vector<Cause> find_causes(const Grammar& grammar, const std::vector<SymbolSets>& sets,
                               const std::set<std::string>& merged = {});

// `list: list list`, with or without a separator.
bool joins_two_lists(const Grammar& grammar, const Rule& rule);

// The `item` of `list: list item` or `list: item list`, or kNone.
int element_of(const Grammar& grammar, int list);

}  // namespace t2c::teach
