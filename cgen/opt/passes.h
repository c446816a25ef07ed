// The passes over the core tree, one to a file. pipeline.cpp gives their order.
#pragma once

#include <unordered_map>

#include "cgen/core/expr.h"
#include "cgen/opt/call_graph.h"
#include "cgen/settings.h"

namespace t2c::core {

// Takes a lowered program to the form that the printer takes.
void prepare_for_printing(Program& program, const Settings& settings);

// Passes that every program needs.
void bind_calls(Program& program);
void summarise_effects(const Group& group);
void sequence(Program& program, Function& function, bool announces_stores);
void place_roots(const Group& group);
void place_stack_check(Function& function, const Settings& settings);

// Optimisations.
void find_made_classes(Program& program);
void fold_constants(Program& program, Function& function);
void fuse_strings(Program& program, Function& function);
void delay_allocations(Function& function);
void confine_objects(Function& function, const Settings& settings);
void remove_checks(Function& function);
void hoist_arrays(Program& program, Function& function);
void split_loops(Program& program, Function& function);
void mark_cursors(Program& program, Function& function);
void lighten_calls(Program& program, Function& function);

// These keep the bodies of the small functions that they may inline, as they were before
// sequencing.
using Bodies = std::unordered_map<const Function*, Expr*>;
void inline_factories(Program& program, Function& function, Bodies& factories);
void inline_accessors(Program& program, Function& function, Bodies& accessors);

}  // namespace t2c::core
