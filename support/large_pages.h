// A long program's trees and its C fill hundreds of megabytes, and taking those from the system
// four kilobytes at a time would be a fifth of the compiler's work.
#pragma once

#include <cstddef>

namespace t2c {

constexpr size_t kLargePage = size_t{2} << 20;

// Asks for this memory, which is about to be filled, to come in large pages where it can.
void prefer_large_pages(void* start, size_t size);

}  // namespace t2c
