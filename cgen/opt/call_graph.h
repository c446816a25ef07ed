// Who calls whom, once every call is direct.
#pragma once

#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

// One function, or several that call each other.
using Group = std::vector<Function*>;

// The functions that `entries` can reach, callees before callers. Sets `is_recursive`.
std::vector<Group> group_calls(const Program& program, const std::vector<Function*>& entries);

// Sets `callees` and `size`, from the body as it now is.
void survey(Function& function);

// Drops the functions that the entry point does not reach, going by the latest surveys.
void drop_uncalled(Program& program);

}  // namespace t2c::core
