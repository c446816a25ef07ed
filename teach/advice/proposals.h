// Edits that might remove a cause of conflicts. Whether one does is for Bison to say.
//
// Each leaves the grammar's sentences as they are. Declarations do so by choosing among the trees;
// the others put different rules in place of the old.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "teach/advice/causes.h"
#include "teach/advice/search.h"
#include "teach/lr/grammar.h"

namespace t2c::teach {

struct Proposal {
  enum Method : uint8_t {
    kDeclare,            // precedence
    kRemoveRule,         // that others make needless
    kRebuildList,        // so that it grows at its right end
    kDelayChoice,        // every tree stays, in a new form
    kSpellOutOperators,  // so that each can have a precedence
  };
  Method method = kDeclare;
  std::string summary;  // an order, such as "Remove `list → item`"
  std::string text;     // the edited grammar
  int removed_rule = kNone;
};

using Proposals = std::vector<Proposal>;  // the best first

// precedence_proposals.cpp
Proposal declare_precedence(const Grammar& grammar, const Cause& cause);
Proposal prefer_shifting(const Grammar& grammar, const Cause& cause);

// list_proposals.cpp
Proposals rebuild_list(const Grammar& grammar, const Cause& cause);
Proposals flatten_lists(const Grammar& grammar, const Cause& cause);
Proposals remove_needless_rule(const Grammar& grammar, const Example& example);

// lookahead_proposals.cpp
Proposal keep_states_apart(const Grammar& grammar);
Proposals move_actions(const Grammar& grammar, const Cause& cause);
Proposals turn_lists_round(const Grammar& grammar, const Cause& cause);
Proposals write_out_rules(const Grammar& grammar, const Cause& cause);
Proposals spell_out_operators(const Grammar& grammar, const Cause& cause);

}  // namespace t2c::teach
