// What --heap and --stack do not claim is shared out. A program that never allocates gets no
// heap, one that never recurses gets only the stack that it can use, and others get half of each.
#include "driver/boards/memory_plan.h"

#include <fmt/format.h>

#include <algorithm>

#include "cgen/print/freestanding.h"
#include "support/failure.h"

namespace t2c {
namespace {

constexpr uint64_t kStartUpFrames = 64;

uint64_t aligned_down(uint64_t bytes) { return bytes / 4 * 4; }
uint64_t aligned_up(uint64_t bytes) { return aligned_down(bytes + 3); }

void require_room(const Board& board, std::string_view memory, uint64_t wanted, uint64_t capacity,
                  std::string_view details = "") {
  if (wanted <= capacity) return;
  throw Failure(fmt::format("the program does not fit `{}`: it needs {} bytes of {}{}, which is {} "
                            "more than the {} there are",
                            board.name, wanted, memory, details, wanted - capacity, capacity),
                kRefused);
}

uint64_t least_stack_for(const Board& board, const Needs& needs) {
  if (!needs.depth)
    return aligned_up(needs.largest_frame + core::stack_margin(board.hardware.pointer));
  return aligned_up(std::max(needs.depth->before_checks, needs.depth->after_check));
}

}  // namespace

MemoryPlan plan_memory(const Board& board, const Needs& needs, const Settings& settings) {
  require_room(board, "flash", needs.flash, board.flash);
  uint64_t least_stack = least_stack_for(board, needs);
  MemoryPlan plan = {aligned_down(settings.stack_limit), aligned_down(settings.heap_limit)};
  if (!needs.allocates) plan.heap = 0;
  if (!settings.stack_limit) plan.stack = least_stack;
  if (plan.stack < least_stack) {
    throw Failure(fmt::format("--stack={} is too small: on `{}` this program needs at least {}",
                              settings.stack_limit, board.name, least_stack),
                  kRefused);
  }
  uint64_t taken = needs.static_ram + plan.stack + plan.heap;
  require_room(board, "RAM", taken, board.hardware.ram,
               fmt::format(" ({} static, {} of stack and {} of heap)", needs.static_ram, plan.stack,
                           plan.heap));

  uint64_t free = aligned_down(board.hardware.ram - needs.static_ram);
  bool heap_takes_rest = needs.allocates && !settings.heap_limit;
  if (!settings.stack_limit) {
    uint64_t unmeasured = needs.depth ? 0 : needs.all_frames + kStartUpFrames;
    uint64_t deepest = needs.recurses ? free : least_stack + unmeasured;
    uint64_t share = heap_takes_rest ? std::min(deepest, free / 2) : free - plan.heap;
    plan.stack = std::max(least_stack, aligned_down(share));
  }
  if (heap_takes_rest) plan.heap = free - plan.stack;
  return plan;
}

bool fits(const Board& board, const Needs& needs, const Settings& settings) {
  try {
    plan_memory(board, needs, settings);
    return true;
  } catch (const Failure&) {
    return false;
  }
}

}  // namespace t2c
