// A search may be one expression. This gives it the branches that merge_turns.cpp looks for:
//
//     return k == key ||                   if (k < key) return left.has(k);
//         k < key && left.has(k) ||        else if (key < k) return right.has(k);
//         key < k && right.has(k);         else return true;
#pragma once

#include "cgen/analysis/context.h"

namespace t2c::core {

struct Unfolded {
  Expr* statement = nullptr;  // does the same as the original, which is left as it was
  If* three_ways = nullptr;   // within it, perhaps behind a test such as `!isEmpty &&`
};

// Takes a sequenced statement. Nothing, unless it returns or assigns such an expression.
Unfolded unfold_search(Context& context, Function& function, Expr& statement);

// Null for any other test. Comparing strings has branches of its own, which are guessed no better.
Operation* as_comparison_of_numbers(Expr* test);

// Its value when `left` is below, at or above `right`, as `order` is to 0. Nothing, if it compares
// other numbers.
std::optional<bool> truth_at(int order, const Operation& comparison, Expr* left, Expr* right);

}  // namespace t2c::core
