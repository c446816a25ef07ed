// What evaluating an expression may do, as far as its text shows.
#pragma once

#include <unordered_map>

#include "ast/cool/ast.h"

namespace t2c::cool {

class Traits {
 public:
  enum : unsigned {
    kReadsLocal = 1,
    kWritesLocal = 2,
    kReadsObject = 4,
    kActs = 8,  // it may write to an object, read input, print, fail or never end
    kUsesSelf = 16,
  };

  unsigned of(const Expr* expr);

  // Whether a program could tell in which order two expressions with these traits are evaluated.
  static bool conflict(unsigned a, unsigned b);

 private:
  std::unordered_map<const Expr*, unsigned> known_;
};

}  // namespace t2c::cool
