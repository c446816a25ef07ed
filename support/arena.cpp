// Each block is half as large as all before it. Once a tree has outgrown a few small blocks, the
// rest are made of whole large pages.
#include "support/arena.h"

#include "support/large_pages.h"

namespace t2c {
namespace {

constexpr size_t kSmallestBlock = 4 << 10;
constexpr size_t kLargestSmallBlock = kLargePage / 8;

}  // namespace

Arena::~Arena() {
  for (const Cleanup& cleanup : cleanups_) cleanup.destroy(cleanup.object);
}

void Arena::add_block(size_t least) {
  size_t size = std::max({least, total_ / 2, kSmallestBlock});
  const size_t alignment = size > kLargestSmallBlock ? kLargePage : alignof(std::max_align_t);
  size = (size + alignment - 1) / alignment * alignment;

  size_t room = size + alignment;
  std::unique_ptr<char[]> block(new char[room]);
  void* start = blocks_.emplace_back(std::move(block)).get();
  next_ = static_cast<char*>(std::align(alignment, size, start, room));
  left_ = size;
  total_ += size;
  prefer_large_pages(next_, size);
}

}  // namespace t2c
