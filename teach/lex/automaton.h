// Turns the patterns of a scanner into one deterministic automaton.
#pragma once

#include <vector>

#include "teach/lex/pattern.h"
#include "teach/lex/scanner.h"

namespace t2c::teach {

// `patterns` has one entry for each rule. Fills in the states and starts, and says of each rule
// whether it can win. Returns false if there would be more than kMostScannerStates.
bool add_automaton(Scanner& scanner, const std::vector<Pattern>& patterns);

}  // namespace t2c::teach
