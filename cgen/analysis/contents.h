// Follows the constants that a program copies from place to place, where the C compiler cannot.
// A place is a Field or a Variable. For one that holds arrays, the contents are their lengths.
#pragma once

#include <unordered_map>

#include "cgen/analysis/context.h"

namespace t2c::core {

// Zero is not counted, since every place starts with it. Both bounds are 0 if there is no other.
struct Contents {
  static constexpr int32_t kSmall = 63;

  int32_t least = 0;
  int32_t greatest = 0;
  bool was_kept = false;  // in a field or a global, on some way here

  bool operator==(const Contents&) const = default;
};

using ContentsTable = std::unordered_map<const void*, Contents>;

// Empty if the program is too large, or C may pass it values.
ContentsTable find_contents(const Context& context);

}  // namespace t2c::core
