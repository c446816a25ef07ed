// The passes that find facts, and leave the code as it is. pipeline/passes.cpp gives their order.
#pragma once

#include "cgen/analysis/context.h"

namespace t2c::core {

void order_classes(Context& context);
void find_made_classes(Context& context);
void give_tags(Context& context);
void find_value_classes(Context& context);
void find_kept_constants(Context& context);
void find_short_arrays(Context& context);
void find_ordered_keys(Context& context);
void find_call_graph(Context& context);
void find_ranges(Context& context);
void survey_calls(Context& context, Function& function);
void foresee_effects(Context& context, const Group& group);
void summarise_effects(Context& context, const Group& group);
void summarise_stores(Context& context, const Group& group);
void summarise_dispatcher(Context& context, Function& dispatcher);

}  // namespace t2c::core
