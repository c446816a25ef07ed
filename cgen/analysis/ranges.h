// The values that each expression, variable and field may have, in any run of the whole program.
#pragma once

#include <unordered_map>

#include "cgen/analysis/possible.h"
#include "cgen/core/expr.h"

namespace t2c::core {

struct RangeTable {
  std::unordered_map<const Expr*, Possible> nodes;
  std::unordered_map<const Variable*, Possible> variables;
  std::unordered_map<const Field*, Possible> fields;

  Possible of(const Expr* node) const {
    auto found = nodes.find(node);
    return found == nodes.end() ? Possible::anything(node->type) : found->second;
  }
};

}  // namespace t2c::core
