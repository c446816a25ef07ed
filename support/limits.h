// The limits that the manual promises. Below them everything works; past them is a clear error.
#pragma once

#include <cstddef>

namespace t2c {

constexpr size_t kMaxSourceBytes = size_t{64} << 20;
constexpr unsigned kMaxNesting = 10'000;  // of syntax, and of inheritance
constexpr size_t kMaxErrors = 50;

}  // namespace t2c
