// What code may do, and so whether two pieces of it may change places.
#pragma once

#include "cgen/core/expr.h"

namespace t2c::core {

// Of the node itself, without its children or the checks that sequencing will add.
Effects own_effects(const Expr& node);

Effects effects_of_tree(Expr& tree);

bool order_matters(const Effects& first, const Effects& second);

// Evident from the expression alone.
bool is_never_null(const Expr& value);

}  // namespace t2c::core
