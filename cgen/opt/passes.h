// The optimisations, one to a file. pipeline/passes.cpp gives their order.
#pragma once

#include "cgen/analysis/context.h"

namespace t2c::core {

void peel_recursion(Context& context);
void join_steps(Context& context);
void fold_constants(Context& context, Function& function);
void fuse_strings(Context& context, Function& function);
void delay_allocations(Context& context, Function& function);
void inline_factories(Context& context, Function& function);
void inline_mirrors(Context& context, Function& function);
void interior_rounds(Context& context, Function& function);
void inline_accessors(Context& context, Function& function);
void copy_results(Context& context, Function& function);
void hold_values(Context& context, Function& function);
void confine_objects(Context& context, Function& function);
void remove_checks(Context& context, Function& function);
void hoist_arrays(Context& context, Function& function);
void name_divisors(Context& context, Function& function);
void shorten_scans(Context& context, Function& function);
void declare_scratch(Context& context, Function& function);
void swap_loops(Context& context, Function& function);
void split_loops(Context& context, Function& function);
void flatten_tallies(Context& context, Function& function);
void choose_values(Context& context, Function& function);
void join_flags(Context& context, Function& function);
void hoist_elements(Context& context, Function& function);
void carry_elements(Context& context, Function& function);
void mark_vector_loops(Context& context, Function& function);
void mark_cursors(Context& context, Function& function);
void drop_copies(Context& context, Function& function);
void merge_turns(Context& context, Function& function);
void make_for_loops(Context& context, Function& function);
void place_declarations(Context& context, Function& function);
void flatten_branches(Context& context, Function& function);
void skip_rounds(Context& context, Function& function);
void skip_zeros(Context& context, Function& function);
void speed_euclid(Context& context, Function& function);
void reduce_sums(Context& context, Function& function);
void wrap_steps(Context& context, Function& function);
void speed_carries(Context& context, Function& function);
void draft_strings(Context& context, Function& function);
void reuse_rounds(Context& context, Function& function);
void merge_barriers(Context& context, Function& function);
void delay_roots(Context& context, Function& function);
void lighten_calls(Context& context, Function& function);
void find_hot_spots(Context& context);
void narrow_arrays(Context& context);
void use_ranges(Context& context);
void make_static(Context& context);
void narrow_integers(Context& context);

}  // namespace t2c::core
