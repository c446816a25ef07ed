// The two kinds of LR table that a course builds by hand, and that Bison does not offer.
#pragma once

#include <cstdint>
#include <vector>

#include "teach/lr/grammar.h"

namespace t2c::teach {

// The sets of LR(0) items with their shifts and gotos, numbered as Bison numbers them.
std::vector<State> lr0_automaton(const Grammar& grammar);

// A complete item reduces before any token in LR(0), and before FOLLOW of its left side in SLR(1).
enum class SimpleTables : uint8_t { kLr0, kSlr };

// The grammar with these tables in place of its own. Conflicts are settled as Bison settles them.
Grammar with_simple_tables(Grammar grammar, SimpleTables kind);

}  // namespace t2c::teach
