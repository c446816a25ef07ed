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
  bool has_references = false;  // among the fields of the class, or of a descendant
};

struct TagTable : Table<Class, Tags> {
  // A value of the type may keep more from the collector than one small object.
  bool may_hold_much(const Type* type) const {
    return type->klass ? (*this)[type->klass].has_references : type->is_reference();
  }
};

}  // namespace t2c::core
