// For the passes that put statements before a loop, after it, or in its place.
#pragma once

#include <algorithm>

#include "cgen/core/builder.h"

namespace t2c::core {

// If the code is a block, calls `add(Loop&, Exprs&)` for each loop among its own statements. That
// adds to the list what is to stand there: most often the loop, and something more.
template <class Add>
void replace_loops_in(Expr& code, Arena& arena, const Add& add) {
  auto* block = code.as<Block>();
  if (!block || std::ranges::none_of(block->items, &Expr::is<Loop>)) return;
  Exprs items;
  for (Expr* item : block->items) {
    item->is<Loop>() ? add(*item->as<Loop>(), items) : items.push_back(item);
  }
  block->items = List(arena, items);
}

}  // namespace t2c::core
