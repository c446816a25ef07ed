// How choose_values.cpp writes a choice between two numbers.
#pragma once

#include "cgen/analysis/loops.h"
#include "cgen/core/builder.h"

namespace t2c::core {

// `test ? then : otherwise` with no branch. All three may be evaluated, and their nodes are used
// up.
Expr* best_choice(const Builder& at, const RoundValues& values, Expr* test, Expr* then,
                  Expr* otherwise);

// `x < y ? x : y` is `min(x, y)`. Null for other choices.
Expr* as_extreme(const Builder& at, const RoundValues& values, Expr* test, Expr* then,
                 Expr* otherwise);

}  // namespace t2c::core
