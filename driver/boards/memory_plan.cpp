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

}  // namespace

MemoryPlan plan_memory(const Board& board, const Needs& needs, const Settings& settings) {
  require_room(board, "flash", needs.flash, board.flash);
  uint64_t least_stack = aligned_up(needs.largest_frame + core::stack_margin(board.pointer));
  MemoryPlan plan = {aligned_down(settings.stack_limit), aligned_down(settings.heap_limit)};
  if (!settings.stack_limit) plan.stack = least_stack;
  if (plan.stack < least_stack) {
    throw Failure(fmt::format("--stack={} is too small: on `{}` this program needs at least {}",
                              settings.stack_limit, board.name, least_stack),
                  kRefused);
  }
  uint64_t taken = needs.static_ram + plan.stack + plan.heap;
  require_room(board, "RAM", taken, board.ram,
               fmt::format(" ({} static, {} of stack and {} of heap)", needs.static_ram, plan.stack,
                           plan.heap));

  uint64_t free = aligned_down(board.ram - needs.static_ram);
  bool heap_takes_rest = needs.allocates && !settings.heap_limit;
  if (!settings.stack_limit) {
    uint64_t deepest = needs.recurses ? free : least_stack + needs.all_frames + kStartUpFrames;
    uint64_t share = heap_takes_rest ? std::min(deepest, free / 2) : free - plan.heap;
    plan.stack = std::max(least_stack, aligned_down(share));
  }
  if (heap_takes_rest) plan.heap = free - plan.stack;
  return plan;
}

std::string describe_memory(const Board& board, const Needs& needs, const MemoryPlan& plan) {
  auto row = [](std::string_view name, uint64_t bytes, uint64_t capacity) {
    double share = 100.0 * static_cast<double>(bytes) / static_cast<double>(capacity);
    return fmt::format("{:<11}{:>8} of {} bytes ({:.1f}%)\n", name, bytes, capacity, share);
  };
  return row("flash", needs.flash, board.flash) + row("static RAM", needs.static_ram, board.ram) +
         row("stack", plan.stack, board.ram) + row("heap", plan.heap, board.ram);
}

}  // namespace t2c
