// Adds small statements to a function that is already sequenced.
#pragma once

#include <unordered_map>

#include "cgen/core/builder.h"

namespace t2c::core {

// The statements for each node. They run before it, and perhaps before its operands too.
using Insertions = std::unordered_map<const Expr*, Exprs>;

void insert_before_nodes(Program& program, Function& function, const Insertions& insertions);

}  // namespace t2c::core
