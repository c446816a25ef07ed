// Two counting loops, one inside the other, that work out one row of a matrix:
//
//     while j < n {
//       sum = 0                  (before)
//       k = 0
//       while k < n { sum = sum + a[i * n + k] * b[k * n + j]; k = k + 1 }
//       c[i * n + j] = sum       (after)
//       j = j + 1
//     }
//
// No round of the outer loop hands anything on to the next, and it stores only its own cell.
#pragma once

#include <optional>

#include "cgen/opt/split/guard.h"

namespace t2c::core {

struct Nest {
  Count outer, inner;
  Expr* inner_start;
  Exprs before, within, after;  // without the steps, and the inner counter's start
  const Operation* cell;        // one of the stores
  Variable* sum;                // null if the inner loop works on the cell itself
  Exprs other_arrays;           // which it reads
};

// Takes apart a copy of the loop. The guard gets the fixed values, and the checks of the tests.
std::optional<Nest> nest_of(Loop& loop, Guard& guard);

}  // namespace t2c::core
