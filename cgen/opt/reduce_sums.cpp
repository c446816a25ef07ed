// A table of counts is often kept modulo a prime: `ways[j] = (ways[j] + ways[j - 1]) % p`. Both
// terms are remainders already, so the sum is below twice `p`, and one subtraction is enough. Such
// a remainder becomes `reduce(sum, p)`, which divides only if that guess is wrong.
//
// That test prevents vectors. So a remainder by a constant is taken only if there would be none:
// where a round needs a local that the last round set.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr ptrdiff_t kLargestLoop = 400;  // nodes
constexpr int kMostLooks = 24;           // at values, for one remainder
constexpr int kMany = 3;                 // terms

class Terms {
 public:
  Terms(Loop& loop, Operation& rest) : loop_(loop), rest_(rest) {}

  // How many remainders the value is likely to be the sum of.
  int count_in(Expr* value) {
    if (++looks_ > kMostLooks) return kMany;
    if (is_zero(value)) return 0;
    if (value == &rest_) return 1;
    if (const Variable* local = local_read_by(value)) return count_in(local);
    const auto* operation = value->as<Operation>();
    if (operation && operation->op == Op::kElement)
      return receives_result(operation->operands[0]) ? 1 : kMany;
    if (!operation || wrapping(operation->op) != Op::kAdd) return kMany;
    return count_in(operation->operands[0]) + count_in(operation->operands[1]);
  }

  bool is_carried() const { return is_carried_; }

 private:
  // A local that the round declares may gather its terms in several steps.
  int count_in(const Variable* local) {
    int first = -1, added = 0;
    bool is_declared = false;
    for_each_node(loop_, [&](Expr& node) {
      if (variable_set_by(node) != local) return;
      Expr* value = as_strict(node)->operands[0];
      const auto* sum = value->as<Operation>();
      is_declared |= node.is<Declare>();
      if (is_declared && sum && wrapping(sum->op) == Op::kAdd &&
          local_read_by(sum->operands[0]) == local) {
        added += count_in(sum->operands[1]);
      } else {
        first = std::max(first, count_in(value));
      }
    });
    is_carried_ |= !is_declared;
    return first < 0 ? kMany : first + added;
  }

  bool is_result(Expr* value) const {
    const Variable* local = local_read_by(value);
    if (!local) return value == &rest_;
    return any_node(loop_, [&](Expr& node) {
      return variable_set_by(node) == local && as_strict(node)->operands[0] == &rest_;
    });
  }

  bool receives_result(Expr* array) const {
    return any_node(loop_, [&](Expr& node) {
      const Operation* store = as_operation(&node, Op::kSetElement);
      return store && is_same(store->operands[0], array) && is_result(store->operands[2]);
    });
  }

  Loop& loop_;
  Operation& rest_;
  int looks_ = 0;
  bool is_carried_ = false;
};

}  // namespace

void reduce_sums(Context&, Function& function) {
  for_each_innermost_loop(*function.body, [](Loop& loop) {
    if (room_after(loop, kLargestLoop) < 0) return;
    for_each_node(loop, [&](Expr& node) {
      Operation* rest = as_operation(&node, Op::kRemainder);
      if (!rest) return;
      Terms terms(loop, *rest);
      if (terms.count_in(rest->operands[0]) == 2 &&
          (terms.is_carried() || !rest->operands[1]->is<Constant>()))
        rest->op = Op::kReduce;
    });
  });
}

}  // namespace t2c::core
