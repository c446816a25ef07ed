// The one place where things get their names in C. The source's names are kept where that is safe,
// and no two things can collide, because:
// - names at file scope start with a capital, hold a small letter (or are one letter, or `IO`), and
//   do not end in `_`. No keyword, and nothing that our few system headers declare, has that
//   shape;
// - a local or a field that starts with a capital, or is reserved, gets a final `_`. Only the
//   freestanding headers come before the program, so what is reserved is a short list;
// - within a scope, a name that is taken, or that a C header declares, gets a number.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <vector>

namespace t2c::core {

// A wish for a text: its first words, with names for the signs that stand alone.
std::string words_for(std::string_view bytes);

class NameScope {
 public:
  enum Kind : bool { kFile, kInner };

  explicit NameScope(Kind kind) : kind_(kind) {}

  // The result stays valid until it is released.
  std::string_view take(std::string_view wish);

  void avoid(const std::unordered_set<std::string>& names) {
    for (const std::string& name : names) taken_.try_emplace(name, 1);
  }

  size_t mark() const { return order_.size(); }
  void release(size_t mark);  // all that were taken since

 private:
  std::string shape(std::string name) const;

  Kind kind_;
  std::unordered_map<std::string, uint32_t> taken_;  // with the last number tried after each
  std::vector<const std::string*> order_;
};

}  // namespace t2c::core
