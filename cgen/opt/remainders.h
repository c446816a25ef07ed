// Languages with no `%` write `a - a / b * b`, which is longer and slower.
#pragma once

#include "cgen/core/builder.h"

namespace t2c::core {

// Gives `%` to this node, or to its statements if it is a block. The code is not yet sequenced.
void find_remainders(Expr*& expr, const Builder& build);

}  // namespace t2c::core
