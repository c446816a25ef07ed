// Adds small statements to a function that is already sequenced.
#pragma once

#include <unordered_map>

#include "cgen/analysis/context.h"
#include "cgen/core/builder.h"

namespace t2c::core {

// The statements for each node. They run before it, and perhaps before its operands too.
using Insertions = std::unordered_map<const Expr*, Exprs>;

void insert_before_nodes(Program& program, Function& function, const Insertions& insertions);

// Before the item at `place`. A counting loop keeps its start beside it, unless that allocates.
void insert_statement(Context& context, Block& block, ptrdiff_t place, Expr* statement);

}  // namespace t2c::core
