// Bison's counterexamples, which its XML report lacks, come from its text report.
#pragma once

#include <string_view>

#include "teach/lr/grammar.h"

namespace t2c::teach {

// Gives each unresolved conflict its two readings. `report` is what `--report=counterexamples`
// writes in the C locale with YYFLAT set, which puts each derivation on one line.
void add_counterexamples(Grammar& grammar, std::string_view report);

}  // namespace t2c::teach
