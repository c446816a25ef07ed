// What --build says about a firmware: where its flash and its RAM go.
#pragma once

#include <string>
#include <vector>

#include "driver/boards/memory_plan.h"

namespace t2c {

// `linked` are the symbols of the whole firmware, and `own` those of the program's C alone.
std::string describe_memory(const Board& board, const Needs& needs, const MemoryPlan& plan,
                            const std::vector<LinkerSymbol>& linked,
                            const std::vector<LinkerSymbol>& own);

}  // namespace t2c
