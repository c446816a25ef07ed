// Adds one statement to a block, and does not part a counting loop from its start.
#pragma once

#include "cgen/analysis/context.h"
#include "cgen/core/builder.h"

namespace t2c::core {

// Before the item at `place`, and if that is a loop, before a start that allocates nothing.
inline void insert_statement(Context& context, Block& block, ptrdiff_t place, Expr* statement) {
  Exprs items(block.items.begin(), block.items.end());
  if (place > 0 && place < std::ssize(items) && items[place]->is<Loop>()) {
    Expr& start = *items[place - 1];
    if (variable_set_by(start) && !context.effects.of_tree(start).has(Effects::kCollects)) --place;
  }
  items.insert(items.begin() + place, statement);
  block.items = List(context.program.arena, items);
}

}  // namespace t2c::core
