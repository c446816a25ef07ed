// Finds the functions that must be JavaScript generators, which are slower than plain ones but can
// be paused. That is needed for recursion, since a worker's own stack is too small; for waiting on
// the board; and in loops that allocate, so that memory can be measured.
#pragma once

#include <unordered_map>
#include <vector>

#include "cgen/core/expr.h"

namespace t2c::core {

// The first method of those that override each other. They are all called in the same way.
const Function& family_of(const Function& function);

class Pauses {
 public:
  explicit Pauses(const Program& program);

  bool is_generator(const Function& function) const { return of(function).is_generator; }
  bool allocates(Expr& code) const;  // or calls what may

 private:
  struct Family {
    std::vector<const Function*> members;
    std::vector<Family*> callers;
    size_t unsettled_calls = 0;
    bool is_generator = true;  // what is never settled is recursive, or calls what is
    bool allocates = true;
  };

  const Family& of(const Function& function) const { return families_.at(&family_of(function)); }
  void settle(Family& family) const;

  std::unordered_map<const Function*, Family> families_;
};

}  // namespace t2c::core
