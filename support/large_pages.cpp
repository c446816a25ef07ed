// Only Linux takes such advice, and only for the aligned pages that lie wholly in the range.
#include "support/large_pages.h"

#include <sys/mman.h>

#include <memory>

namespace t2c {

void prefer_large_pages(void* start, size_t size) {
  if (!std::align(kLargePage, kLargePage, start, size)) return;
#ifdef MADV_HUGEPAGE
  madvise(start, size - size % kLargePage, MADV_HUGEPAGE);
#endif
}

}  // namespace t2c
