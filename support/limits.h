// The limits that the manual promises. Below them everything works; past them is a clear error.
#pragma once

#include <cstddef>

#ifndef TOOL2C_MAX_NESTING
#define TOOL2C_MAX_NESTING 10000  // the playground has less stack
#endif

namespace t2c {

constexpr size_t kMaxSourceBytes = size_t{64} << 20;
constexpr unsigned kMaxNesting = TOOL2C_MAX_NESTING;  // of syntax, and of inheritance
constexpr size_t kMaxErrors = 50;

}  // namespace t2c
