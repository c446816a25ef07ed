// Who calls whom, once every call is direct.
#pragma once

#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

// One function, or several that call each other.
using Group = std::vector<Function*>;

// The functions that `entries` can reach, callees before callers. Sets `is_recursive`.
std::vector<Group> group_calls(const Program& program, const std::vector<Function*>& entries);

template <class Visit>
void for_each_callee(const Function& function, Visit visit) {
  for (const Target& target : function.targets) visit(target.method);
  if (function.is_dispatcher()) return;
  for_each_node(*function.body, [&](Expr& node) {
    if (auto* call = node.as<Call>()) visit(call->function);
  });
}

}  // namespace t2c::core
