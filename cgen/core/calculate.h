// Arithmetic and comparisons at compile time, by the rules of runtime/arithmetic.h.
#pragma once

#include <optional>

#include "cgen/core/operations.h"

namespace t2c::core {

// In 64 bits nothing overflows, and the caller keeps the low 32. A comparison gives 0 or 1.
inline std::optional<int64_t> calculate(Op op, int64_t left, int64_t right) {
  switch (op) {
    case Op::kAdd: return left + right;
    case Op::kSubtract: return left - right;
    case Op::kMultiply: return left * right;
    case Op::kNegate: return -left;
    case Op::kDivide: return right != 0 ? std::optional(left / right) : std::nullopt;
    case Op::kRemainder: return right != 0 ? std::optional(left % right) : std::nullopt;
    case Op::kEqual: return left == right;
    case Op::kNotEqual: return left != right;
    case Op::kLess: return left < right;
    case Op::kLessOrEqual: return left <= right;
    case Op::kGreater: return left > right;
    case Op::kGreaterOrEqual: return left >= right;
    default: return std::nullopt;
  }
}

}  // namespace t2c::core
