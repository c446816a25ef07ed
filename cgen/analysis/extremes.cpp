// A function that only compares and copies two numbers can tell no more than their order. So it is
// enough to run it three times: with the first below the second, above it, and equal to it.
#include "cgen/analysis/extremes.h"

#include <vector>

namespace t2c::core {
namespace {

// Values stand for the parameters by their rank, 1 or 2.
class Trial {
 public:
  static constexpr int kUnknown = 0;

  Trial(const Function& function, int first, int second) : locals_(function.variable_count) {
    locals_[function.parameters.rbegin()[1]->id] = first;
    locals_[function.parameters.back()->id] = second;
    run(*function.body);
  }

  int result() const { return result_; }

 private:
  // False once the function has returned, or has done something else.
  bool run(const Expr& code) {
    if (const auto* block = code.as<Block>()) {
      for (const Expr* item : block->items) {
        if (!run(*item)) return false;
      }
      return true;
    }
    if (const auto* choice = code.as<If>()) {
      const std::optional<bool> holds = truth_of(*choice->condition);
      return holds && (*holds ? run(*choice->then) : !choice->otherwise || run(*choice->otherwise));
    }
    if (const auto* exit = code.as<Return>()) result_ = value_of(*exit->value);
    const Variable* local = variable_set_by(code);
    if (!local || local->is_global()) return false;
    const Expr& value = *static_cast<const Strict&>(code).operands[0];
    locals_[local->id] = value_of(value);
    return locals_[local->id] != kUnknown || value.is<Constant>();
  }

  int value_of(const Expr& value) const {
    if (const auto* choice = value.as<If>()) {
      const std::optional<bool> holds = truth_of(*choice->condition);
      return holds ? value_of(*holds ? *choice->then : *choice->otherwise) : kUnknown;
    }
    const auto* read = value.as<Read>();
    return read && !read->variable->is_global() ? locals_[read->variable->id] : kUnknown;
  }

  std::optional<bool> truth_of(const Expr& test) const {
    const auto* order = test.as<Operation>();
    if (!order || order->op < Op::kLess || !is_comparison(order->op)) return std::nullopt;
    const int left = value_of(*order->operands[0]), right = value_of(*order->operands[1]);
    if (left == kUnknown || right == kUnknown) return std::nullopt;
    if (left == right) return order->op == Op::kLessOrEqual || order->op == Op::kGreaterOrEqual;
    return (left < right) == (order->op <= Op::kLessOrEqual);
  }

  std::vector<int> locals_;  // by id
  int result_ = kUnknown;
};

}  // namespace

std::optional<Op> extreme_given_by(const Function& function) {
  const std::vector<Variable*>& parameters = function.parameters;
  if (function.is_dispatcher() || function.result != &kInt || parameters.size() < 2 ||
      parameters.back()->type != &kInt || parameters.rbegin()[1]->type != &kInt)
    return std::nullopt;
  const int rank = Trial(function, 1, 2).result();
  if (rank == Trial::kUnknown || rank != Trial(function, 2, 1).result() ||
      Trial(function, 1, 1).result() != 1)
    return std::nullopt;
  return rank == 1 ? Op::kLeast : Op::kGreatest;
}

}  // namespace t2c::core
