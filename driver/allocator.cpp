// The commands' `new` and `delete`. The passes make and drop a few small vectors and maps for each
// function, millions in a long program. So a small block that is deleted is kept for the next
// request of its size. Every block comes from `malloc`, and may go back to `free`.
#include <array>
#include <cstdlib>
#include <new>

namespace {

constexpr size_t kLargestSmall = 256;

// Blocks of one size. Any more go back to `free`, which can join them into larger ones.
struct Spares {
  size_t count;
  std::array<void*, 63> blocks;
};

// Sizes are rounded up as `malloc` would round them anyway: to 8, 24, 40 and so on.
constexpr size_t class_of(size_t size) { return (size + 7) / 16; }
constexpr size_t size_of_class(size_t index) { return 16 * index + 8; }

thread_local std::array<Spares, class_of(kLargestSmall) + 1> spares_by_class;

}  // namespace

void* operator new(size_t size) {
  if (size <= kLargestSmall) {
    Spares& spares = spares_by_class[class_of(size)];
    if (spares.count > 0) return spares.blocks[--spares.count];
    size = size_of_class(class_of(size));
  }
  void* block = std::malloc(size);
  if (!block) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept { std::free(block); }

void operator delete(void* block, size_t size) noexcept {
  if (!block || size > kLargestSmall) return std::free(block);
  Spares& spares = spares_by_class[class_of(size)];
  if (spares.count == spares.blocks.size()) return std::free(block);
  spares.blocks[spares.count++] = block;
}
