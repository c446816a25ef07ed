// Which values are plainly not null.
#pragma once

#include "cgen/analysis/effects.h"

namespace t2c::core {

class NullTable {
 public:
  bool may_return_null(const Function& function) const { return !never_returns_null_[&function]; }
  void learn(const Function& function, bool may_return_null) {
    never_returns_null_[&function] = !may_return_null;
  }

  // Evident from the expression alone.
  bool is_never_null(const Expr& value) const {
    if (const auto* read = value.as<Read>()) return read->variable->is_never_null;
    if (const auto* get = value.as<GetField>()) return get->field->is_never_null;
    if (const auto* call = value.as<Call>()) return !may_return_null(*call->function);
    if (const auto* operation = value.as<Operation>()) {
      if (operation->op == Op::kCast) return is_never_null(*operation->operands[0]);
      if (operation->op == Op::kOnlyObject) return true;
      return effects_of(operation->op).has(Effects::kCollects);
    }
    return value.is<New>() || value.is<Text>();
  }

 private:
  Table<Function, bool> never_returns_null_;
};

}  // namespace t2c::core
