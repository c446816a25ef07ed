// Whether a program fits a board, and how the RAM that it leaves is shared by stack and heap.
#pragma once

#include <cstdint>
#include <optional>

#include "cgen/settings.h"
#include "driver/boards/board.h"
#include "driver/boards/stack_depth.h"

namespace t2c {

// Sizes are in bytes.
struct Needs {
  bool allocates = false;
  bool recurses = false;
  uint64_t flash = 0;
  uint64_t static_ram = 0;
  uint64_t largest_frame = 0;
  uint64_t all_frames = 0;
  std::optional<StackDepth> depth;  // if it is known, the two figures above are not needed
};

struct MemoryPlan {
  uint64_t stack = 0;
  uint64_t heap = 0;
};

// Throws a Failure that says by how much, if the program does not fit.
MemoryPlan plan_memory(const Board& board, const Needs& needs, const Settings& settings);

bool fits(const Board& board, const Needs& needs, const Settings& settings);

}  // namespace t2c
