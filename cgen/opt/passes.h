// The passes over the core tree, one to a file. pipeline.cpp gives their order.
#pragma once

#include "cgen/core/expr.h"
#include "cgen/opt/call_graph.h"
#include "cgen/settings.h"

namespace t2c::core {

// Takes a lowered program to the form that the printer takes.
void prepare_for_printing(Program& program, const Settings& settings);

// Passes that every program needs.
void bind_calls(Program& program);
void summarise_effects(const Group& group);
void sequence(Program& program, Function& function);
void place_roots(const Group& group);
void place_stack_checks(const std::vector<Group>& groups, size_t unchecked_bytes);

// Optimisations.
void find_made_classes(Program& program);
void fold_constants(Program& program, Function& function);
void fuse_strings(Program& program, Function& function);

}  // namespace t2c::core
