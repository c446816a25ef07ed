// The commands' `new` and `delete`. The passes make and drop a few small vectors and maps for each
// function, millions in a long program. So a small block that is deleted waits in a list for the
// next request of its size. Every block comes from `malloc`, and may go back to `free`.
#include <array>
#include <cstdlib>
#include <new>
#include <utility>

namespace {

constexpr size_t kLargestSmall = 512;

struct Spare {
  Spare* next;
};

// Sizes are rounded up as `malloc` would round them anyway: to 8, 24, 40 and so on.
constexpr size_t class_of(size_t size) { return (size + 7) / 16; }
constexpr size_t size_of_class(size_t index) { return 16 * index + 8; }

thread_local std::array<Spare*, class_of(kLargestSmall) + 1> spares;

}  // namespace

void* operator new(size_t size) {
  if (size <= kLargestSmall) {
    if (Spare*& first = spares[class_of(size)]) return std::exchange(first, first->next);
    size = size_of_class(class_of(size));
  }
  void* block = std::malloc(size);
  if (!block) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }

void operator delete(void* block, size_t size) noexcept {
  if (!block || size > kLargestSmall) return std::free(block);
  Spare*& first = spares[class_of(size)];
  first = new (block) Spare{first};
}
