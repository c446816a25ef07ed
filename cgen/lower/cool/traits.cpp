// An expression's traits are its own and those of its parts. They are worked out on demand and
// remembered, so that asking at every level of a deep tree stays linear.
#include "cgen/lower/cool/traits.h"

#include "ast/cool/walk.h"

namespace t2c::cool {
namespace {

constexpr unsigned kJumps = Traits::kActs | Traits::kWritesLocal;  // it skips later assignments

unsigned own_traits(const NameUse& use) {
  if (use.meaning == NameUse::kSelf) return Traits::kUsesSelf;
  if (use.meaning != NameUse::kVariable) return kJumps;
  return use.variable->owner ? Traits::kReadsObject | Traits::kUsesSelf : Traits::kReadsLocal;
}

unsigned own_traits(const Assign& assign) {
  const auto* use = assign.target->as<NameUse>();
  return use && !use->variable->owner ? Traits::kWritesLocal : Traits::kActs;
}

unsigned own_traits(const Dispatch& call) {
  const Builtin builtin = call.method->builtin;
  if (builtin == Builtin::kLength || builtin == Builtin::kConcat) return 0;
  return call.receiver ? Traits::kActs : Traits::kActs | Traits::kUsesSelf;
}

unsigned own_traits(const Binary& binary) {
  const bool may_fail = binary.op == Operator::kDivide || binary.op == Operator::kRemainder;
  return may_fail ? unsigned{Traits::kActs} : 0;
}

unsigned own_traits(const Expr& expr) {
  if (expr.is<Jump>()) return kJumps;
  const bool acts = expr.is<New>() || expr.is<Loop>() || expr.is<Case>() || expr.is<Element>() ||
                    expr.is<AttributeUse>() || expr.is<Let>();  // a `let` may make an array
  return acts ? unsigned{Traits::kActs} : 0;
}

bool disturbs(unsigned a, unsigned b) {
  return ((a & Traits::kWritesLocal) && (b & (Traits::kReadsLocal | Traits::kWritesLocal))) ||
         ((a & Traits::kActs) && (b & (Traits::kReadsObject | Traits::kActs)));
}

}  // namespace

unsigned Traits::of(const Expr* expr) {
  if (!expr) return 0;
  if (auto found = known_.find(expr); found != known_.end()) return found->second;
  unsigned traits = expr->visit([](const auto& node) { return own_traits(node); });
  for_each_child(*expr, [&](const Expr& child) { traits |= of(&child); });
  return known_[expr] = traits;
}

bool Traits::conflict(unsigned a, unsigned b) { return disturbs(a, b) || disturbs(b, a); }

}  // namespace t2c::cool
