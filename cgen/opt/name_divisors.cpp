// Dividing by a constant takes a multiplication and a shift, and can use vectors. A divisor that
// can only be one constant or zero must be that constant once its check has passed:
//
//     check_divisor(self.base)
//     carry = sum / 10000
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {

void name_divisors(Context& context, Function& function) {
  if (context.kept_constants.empty()) return;
  for_each_node(*function.body, [&](Expr& node) {
    if (!as_operation(&node, Op::kDivide) && !as_operation(&node, Op::kRemainder)) return;
    if (place_before(as_strict(node)->operands[0])) return;  // wrap_steps.cpp does better
    Expr*& divisor = as_strict(node)->operands[1];
    const auto found = context.kept_constants.find(place_read_by(*divisor));
    if (found == context.kept_constants.end()) return;
    divisor = Builder(context.program, divisor->span).integer(found->second);
  });
}

}  // namespace t2c::core
