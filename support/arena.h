// An arena owns every node of a tree and frees them all at once. Nodes point at each other
// freely, and destroying a deep tree does not recurse.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <memory>
#include <new>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

namespace t2c {

class Arena {
 public:
  Arena() = default;
  Arena(const Arena&) = delete;
  Arena& operator=(const Arena&) = delete;
  ~Arena();

  template <class T, class... Fields>
  T* make(Fields&&... fields) {
    T* object = new (room_for<T>(1)) T{std::forward<Fields>(fields)...};
    if constexpr (!std::is_trivially_destructible_v<T>) {
      cleanups_.push_back({object, [](void* dying) { static_cast<T*>(dying)->~T(); }});
    }
    return object;
  }

  template <class T>
  T* room_for(size_t count) {
    static_assert(alignof(T) <= kAlignment);
    const size_t size = (count * sizeof(T) + kAlignment - 1) / kAlignment * kAlignment;
    if (size > left_) add_block(size);
    left_ -= size;
    return reinterpret_cast<T*>(std::exchange(next_, next_ + size));
  }

  std::string_view copy(std::string_view text) {
    char* bytes = room_for<char>(text.size() + 1);
    std::copy(text.begin(), text.end(), bytes);
    return {bytes, text.size()};
  }

 private:
  static constexpr size_t kAlignment = 8;

  struct Cleanup {
    void* object;
    void (*destroy)(void*);
  };

  void add_block(size_t least);

  char* next_ = nullptr;
  size_t left_ = 0;   // bytes, from `next_` on
  size_t total_ = 0;  // of all blocks
  std::vector<std::unique_ptr<char[]>> blocks_;
  std::vector<Cleanup> cleanups_;
};

// A growing list whose items live in an arena. Copies share their items.
template <class T>
class List {
 public:
  List() = default;
  List(Arena& arena, std::initializer_list<T> items) : List(arena, items.begin(), items.end()) {}
  List(Arena& arena, const std::vector<T>& items) : List(arena, items.begin(), items.end()) {}

  template <class Iterator>
  List(Arena& arena, Iterator first, Iterator last)
      : items_(arena.room_for<T>(last - first)), size_(last - first), capacity_(size_) {
    std::copy(first, last, items_);
  }

  // Returns the longer list, so that a grammar action is one line.
  List& add(Arena& arena, const T& item) {
    if (size_ == capacity_) {
      capacity_ = std::max(2 * capacity_, uint32_t{2});
      T* larger = arena.room_for<T>(capacity_);
      std::copy(begin(), end(), larger);
      items_ = larger;
    }
    items_[size_++] = item;
    return *this;
  }

  // Drops the items from `first` on.
  void cut(const T* first) { size_ = first - items_; }

  T* begin() const { return items_; }
  T* end() const { return items_ + size_; }
  T& operator[](size_t index) const { return items_[index]; }
  T& back() const { return items_[size_ - 1]; }
  size_t size() const { return size_; }
  bool empty() const { return size_ == 0; }

 private:
  T* items_ = nullptr;
  uint32_t size_ = 0;
  uint32_t capacity_ = 0;
};

}  // namespace t2c
