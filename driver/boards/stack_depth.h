// How deep a linked firmware's stack can get, from its machine code.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "driver/boards/symbols.h"

namespace t2c {

// In bytes, with room for interrupts.
struct StackDepth {
  uint64_t before_checks = 0;  // from the start to the first check; with no recursion, all there is
  uint64_t after_check = 0;    // from a check that passes to the report of the next one's failure
};

// `disassembly` is what `objdump -d` prints. Gives nothing if the depth cannot be known: there is a
// call through a pointer, a frame of unknown size, a recursion that does not check the stack, or
// a processor other than the AVR, Arm and RISC-V.
std::optional<StackDepth> measure_stack(const std::string& disassembly,
                                        const std::vector<LinkerSymbol>& symbols,
                                        const Frames& frames, uint64_t pointer_size);

}  // namespace t2c
