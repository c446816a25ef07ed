// Into which objects may some code store a reference? If only into those that it made itself, then
// nothing older can come to point at them, and they die with its variables.
#pragma once

#include <vector>

#include "cgen/analysis/table.h"
#include "cgen/core/expr.h"

namespace t2c::core {

// The objects that a reference may be, other than those that the code has made: a bit for each of
// the first parameters, another for all that each of those leads to, and one for all the rest.
using Ages = uint64_t;
constexpr Ages kAnyOlder = Ages{1} << 63;

struct Stores {
  Ages changed = kAnyOlder;  // may have a reference stored in them; a global counts as older
  Ages stored = kAnyOlder;   // may be put in some object, even a new one, and be found there later
  Ages result = kAnyOlder;

  bool operator==(const Stores&) const = default;
};

using StoreTable = Table<Function, Stores>;

// `locals` has, by id, what each variable may hold before the code sets it.
Stores find_stores(Expr& code, std::vector<Ages> locals, const StoreTable& callees);

}  // namespace t2c::core
