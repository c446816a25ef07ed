// In `new P().init(x, y)` nothing can tell whether the object is made before or after the
// arguments are worked out. Making it after means that it needs no root meanwhile, and that in
// `p = new P().init(p.x() + 1)` the old object is dead by then, so the new one can take its place.
#include "cgen/opt/passes.h"

namespace t2c::core {

void delay_allocations(Context&, Function& function) {
  for_each_node(*function.body, [](Expr& node) {
    auto* call = node.as<Call>();
    auto* receiver = call && call->function->owner ? call->operands[0]->as<New>() : nullptr;
    if (receiver && receiver->operands.empty()) call->receiver_is_last = true;
  });
}

}  // namespace t2c::core
