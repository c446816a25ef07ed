// Puts proposals to Bison. A fix is a proposal after which the conflicts of its cause are gone and
// no others have come.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "teach/advice/proposals.h"
#include "teach/lr/bison.h"

namespace t2c::teach {

struct Success {
  Proposal proposal;  // its text is the whole edit, with %expect brought up to date
  Grammar edited;
};

// The usual edits for a cause of this kind, and for what its example shows.
Proposals proposals_for(const Grammar& grammar, const Cause& cause, const Example& example);

// An edit that only moves a conflict is followed by another, a few times at most.
std::optional<Success> try_proposal(const Grammar& grammar, const Cause& cause, Proposal proposal,
                                    const Bison& bison);

}  // namespace t2c::teach
