// Which classes are ever made, and the tags by which their objects are told apart.
#pragma once

#include "cgen/analysis/table.h"

namespace t2c::core {

// Only classes that are made have a tag, in the order of their numbers. So a class and its
// descendants have the tags from `first` up to, but without, `end`.
struct Tags {
  bool is_made = true;
  uint32_t first = 0;
  uint32_t end = 0;
};

using TagTable = Table<Class, Tags>;

}  // namespace t2c::core
