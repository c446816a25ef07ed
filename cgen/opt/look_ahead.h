// Would a later round of this loop do anything? skip_rounds.cpp asks, and this writes the answer as
// code with no branches.
#pragma once

#include <optional>

#include "cgen/analysis/context.h"
#include "cgen/core/builder.h"

namespace t2c::core {

struct Look {
  Variable* counter;  // of the loop, which rises by one
  Expr* end;          // the loop goes on while it is below this

  // These are about the round in which the counter would be `ahead`, if those before did nothing.
  // If the checks among the statements pass and the test is false, that round does nothing either.
  // They may read a field of an object that is null.
  Variable* ahead;
  Exprs statements;
  Expr* does_something;

  bool sets_a_record = false;  // what a round does changes what the tests of later ones see
};

// For a loop with no other in it. None if most rounds are likely to act, or that cannot be told.
std::optional<Look> look_ahead_in(Loop& loop, Context& context, Function& function);

}  // namespace t2c::core
