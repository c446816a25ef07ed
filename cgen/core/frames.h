// How much stack a function takes.
#pragma once

#include "cgen/core/program.h"

namespace t2c::core {

// An estimate, on the high side, for a machine whose pointers have `word` bytes.
size_t frame_bytes(const Function& function, size_t word);

}  // namespace t2c::core
