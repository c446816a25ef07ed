// Where arenas get their blocks. A long program's trees fill hundreds of megabytes, and taking
// those from the system four kilobytes at a time would be a fifth of the compiler's work.
#pragma once

#include <memory_resource>

namespace t2c {

std::pmr::memory_resource* large_pages();

}  // namespace t2c
