// Which methods that are declared to give an Object need to give anything.
#pragma once

#include <unordered_set>

#include "ast/cool/ast.h"

namespace t2c::cool {

// Each method in the set is the `original` of its line of overrides.
std::unordered_set<const Method*> find_used_results(const Program& program, bool is_library);

}  // namespace t2c::cool
