// The passes without which there would be no C. pipeline/passes.cpp gives their order.
#pragma once

#include "cgen/analysis/context.h"

namespace t2c::core {

void adapt_to_c(Context& context);
void bind_calls(Context& context);
void sequence(Context& context, Function& function);
void open_lists(Context& context, Function& function);
void place_roots(Context& context, const Group& group);
void forget_roots(Context& context, Function& function);
void keep_endless_loops(Context& context, Function& function);
void trace_calls(Context& context, Function& function);
void place_stack_check(Context& context, Function& function);
void drop_uncalled(Context& context);

}  // namespace t2c::core
