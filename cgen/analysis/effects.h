// What code may do, and so whether two pieces of it may change places.
#pragma once

#include "cgen/analysis/table.h"
#include "cgen/core/expr.h"

namespace t2c::core {

// What running some code may do, beyond giving a value. Sets of fields and of locals have one
// bit for each, by id modulo 64, so they may say too much but never too little.
struct Effects {
  enum : uint8_t {
    kReads = 1,     // the heap or a global
    kWrites = 2,    // the heap, a global, or the outside world
    kStops = 4,     // it may fail, jump away or never end
    kCollects = 8,  // it may allocate
    kFills = 16,    // and more than a few small objects
  };

  uint8_t flags = 0;
  uint64_t fields_written = 0;  // and globals
  uint64_t locals_read = 0;
  uint64_t locals_written = 0;

  static uint64_t bit(uint32_t id) { return uint64_t{1} << id % 64; }
  bool has(unsigned some) const { return (flags & some) != 0; }
  bool only_reads() const { return !has(~kReads) && locals_written == 0; }

  Effects& operator|=(const Effects& other) {
    flags |= other.flags;
    fields_written |= other.fields_written;
    locals_read |= other.locals_read;
    locals_written |= other.locals_written;
    return *this;
  }
};

Effects effects_of(Op op);

bool order_matters(const Effects& first, const Effects& second);

struct EffectTable {
  Table<Function, Effects> of_calls;

  // Of the node itself, without its children or the checks that sequencing will add.
  Effects own(const Expr& node) const;
  Effects of_tree(Expr& tree) const;

  // A function such as `max`, which changes nothing and cannot fail.
  bool only_reads(const Function& function) const {
    return (of_calls[&function].flags & ~Effects::kReads) == 0;
  }

  bool may_allocate(const Function& function) const {
    return of_calls[&function].has(Effects::kCollects);
  }
};

}  // namespace t2c::core
