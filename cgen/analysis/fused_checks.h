// Which checks are printed as part of the expression that needs them.
#pragma once

#include <unordered_map>
#include <unordered_set>

#include "cgen/analysis/nulls.h"

namespace t2c::core {

class FusedChecks {
 public:
  FusedChecks(Expr& body, const NullTable& nulls);

  bool is_fused(const Expr* check) const {
    return check->is<Operation>() && fused_.contains(check);
  }
  const Operation* check_of(const Expr& use) const;  // or null
  size_t count() const { return fused_.size(); }

 private:
  std::unordered_set<const Expr*> fused_;
  std::unordered_map<const Expr*, const Operation*> by_use_;
};

}  // namespace t2c::core
