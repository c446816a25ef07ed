// Takes a lowered program through the passes, to the form that the printer takes.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "cgen/pipeline/passes.h"

namespace t2c::core {

// The name by which the tree before the first pass is asked for.
constexpr std::string_view kLowering = "lower";

// Ways to watch the passes at work.
struct Watch {
  bool verifies = false;
  std::vector<std::string> skipped = {};  // names of optimisations
  std::string shown_after = {};           // the name of a pass, or kLowering
};

// Gives the tree as text if `watch` asks for that. Throws std::logic_error, with the name of the
// pass, if one of them throws or fails verification.
std::string run_passes(Context& context, const Watch& watch = {},
                       std::span<const Pass> table = passes());

}  // namespace t2c::core
