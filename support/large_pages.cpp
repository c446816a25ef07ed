// Blocks come from the ordinary heap. For a big one, Linux is advised to use its 2 MB pages.
#include "support/large_pages.h"

#include <sys/mman.h>

#include <algorithm>

namespace t2c {
namespace {

constexpr size_t kLargePage = 2 << 20;

class LargePages : public std::pmr::memory_resource {
  static size_t alignment_for(size_t size, size_t least) {
    return size >= kLargePage ? std::max(kLargePage, least) : least;
  }

  void* do_allocate(size_t size, size_t alignment) override {
    void* block = std::pmr::new_delete_resource()->allocate(size, alignment_for(size, alignment));
#ifdef MADV_HUGEPAGE
    if (size >= kLargePage) madvise(block, size, MADV_HUGEPAGE);
#endif
    return block;
  }

  void do_deallocate(void* block, size_t size, size_t alignment) override {
    std::pmr::new_delete_resource()->deallocate(block, size, alignment_for(size, alignment));
  }

  bool do_is_equal(const memory_resource& other) const noexcept override { return this == &other; }
};

}  // namespace

std::pmr::memory_resource* large_pages() {
  static LargePages resource;
  return &resource;
}

}  // namespace t2c
