// From the prepared core tree to C.
#pragma once

#include <string>
#include <vector>

#include "cgen/analysis/context.h"
#include "support/sources.h"

namespace t2c::core {

// A line of the C, counted from 1, and the source that it came from.
struct Origin {
  uint32_t line;
  Span span;
};

// In bytes of C. Up to here, the C compiler is asked for its slower, better optimisations.
constexpr size_t kLargestModest = 100'000;

// If `origins` is given, it is filled in, in the order of the lines.
std::string print_c(const Context& context, const Sources& sources,
                    std::vector<Origin>* origins = nullptr);

}  // namespace t2c::core
