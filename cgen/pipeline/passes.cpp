// The passes, in order. A pass takes the whole program, a group of functions that call each other,
// or one function; its parameters say which.
#include "cgen/pipeline/passes.h"

#include <algorithm>

#include "cgen/analysis/passes.h"
#include "cgen/opt/passes.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

using enum Pass::Kind;
using enum Pass::Takes;

constexpr Pass kPasses[] = {
    // First the whole program. The fewer classes are made, the fewer calls need a dispatcher.
    {"adapt_to_c", adapt_to_c, kRequired},
    {"order_classes", order_classes, kRequired},
    {"made_classes", find_made_classes, kOptimisation},
    {"give_tags", give_tags, kRequired},
    {"bind_calls", bind_calls, kRequired, kAll, Shape::kDirect},
    {"call_graph", find_call_graph, kRequired},
    // It adds functions, which all later passes must know.
    {"peel_recursion", peel_recursion, kForSpeed},
    {"join_steps", join_steps, kForSpeed},
    {"value_classes", find_value_classes, kForSpeed},
    {"kept_constants", find_kept_constants, kForSpeed},
    {"short_arrays", find_short_arrays, kForSpeed},
    {"ordered_keys", find_ordered_keys, kForSpeed},

    // Each group then goes through all of the rest before its callers do, so that a pass knows what
    // every call can do.
    {"foresee_effects", foresee_effects, kRequired},
    {"dispatchers", summarise_dispatcher, kRequired, kDispatchers},

    // These see expressions whole, and may nest anything in anything.
    {"fold_constants", fold_constants, kOptimisation},
    {"fuse_strings", fuse_strings, kOptimisation},
    {"delay_allocations", delay_allocations, kOptimisation},
    {"copy_results", copy_results, kForSpeed, kShallowBodies},
    {"inline_factories", inline_factories, kForSpeed, kShallowBodies},
    {"inline_mirrors", inline_mirrors, kForSpeed, kShallowBodies},
    // Before inline_accessors, so that the rounds at a grid's edges keep their calls.
    {"interior_rounds", interior_rounds, kForSpeed, kShallowBodies},
    {"inline_accessors", inline_accessors, kForSpeed, kShallowBodies},

    {"sequence", sequence, kRequired, kBodies, Shape::kSequenced},

    // These see statements, and checks as nodes of their own.
    {"hold_values", hold_values, kForSpeed, kShallowBodies},
    {"confine_objects", confine_objects, kOptimisation, kShallowBodies},
    {"remove_checks", remove_checks, kOptimisation, kShallowBodies},
    // A loop is split only for the checks that are left, and an array in a local is easy to test.
    {"hoist_arrays", hoist_arrays, kForSpeed, kShallowBodies},
    {"drop_copies", drop_copies, kOptimisation, kShallowBodies},
    // After drop_copies, since nothing is known of a temporary.
    {"name_divisors", name_divisors, kForSpeed, kShallowBodies},
    {"shorten_scans", shorten_scans, kForSpeed, kArrayBodies},
    // The passes that follow take a declared local for its value, but not an assigned one.
    {"declare_scratch", declare_scratch, kForSpeed, kArrayBodies},
    {"swap_loops", swap_loops, kForSpeed, kArrayBodies},
    {"split_loops", split_loops, kForSpeed, kArrayBodies},
    // These need loops with no checks, and those after choose_values with no branches.
    {"flatten_tallies", flatten_tallies, kForSpeed, kShallowBodies},
    {"choose_values", choose_values, kForSpeed, kArrayBodies},
    {"join_flags", join_flags, kForSpeed, kArrayBodies},
    {"hoist_elements", hoist_elements, kForSpeed, kArrayBodies},
    {"carry_elements", carry_elements, kForSpeed, kArrayBodies},
    {"vector_loops", mark_vector_loops, kForSpeed, kShallowBodies},
    // After confine_objects and remove_checks, which could not follow an object through a choice.
    {"merge_turns", merge_turns, kForSpeed, kShallowBodies},
    // After split_loops, which would not know an index once it is marked.
    {"mark_cursors", mark_cursors, kForSpeed, kArrayBodies},

    // These are for the reader. A counter can be declared in its loop once it stands beside it,
    // and a temporary at its first value once that is a statement.
    {"make_for_loops", make_for_loops, kOptimisation, kShallowBodies},
    {"open_lists", open_lists, kOptimisation, kShallowBodies},
    {"place_declarations", place_declarations, kOptimisation, kShallowBodies},

    // After place_declarations, so that a branch's own variables are declared in it.
    {"flatten_branches", flatten_branches, kForSpeed, kShallowBodies},
    // For the branches that are left. Its loops no longer count by one, which others look for.
    {"skip_rounds", skip_rounds, kForSpeed, kArrayBodies},
    {"skip_zeros", skip_zeros, kForSpeed, kArrayBodies},
    // After all that know a remainder or a quotient by its shape.
    {"speed_carries", speed_carries, kForSpeed, kArrayBodies},
    {"speed_euclid", speed_euclid, kForSpeed, kShallowBodies},
    {"reduce_sums", reduce_sums, kForSpeed, kShallowBodies},
    {"wrap_steps", wrap_steps, kForSpeed, kShallowBodies},
    // After all that might copy a variable to another.
    {"draft_strings", draft_strings, kForSpeed, kShallowBodies},

    // The code is now settled. Roots are needed only around what still allocates, and the size of a
    // frame depends on its roots.
    {"effects", summarise_effects, kRequired},
    {"stores", summarise_stores, kForSpeed},
    {"reuse_rounds", reuse_rounds, kForSpeed},
    {"merge_barriers", merge_barriers, kForSpeed, kShallowBodies},
    {"roots", place_roots, kRequired},
    {"forget_roots", forget_roots, kRequired},
    {"delay_roots", delay_roots, kForSpeed, kShallowBodies},
    {"survey_calls", survey_calls, kRequired, kAll},
    {"stack_checks", place_stack_check, kRequired, kAll},
    {"lighten_calls", lighten_calls, kForSpeed, kAll},

    // These would hide the shapes that other passes look for.
    {"endless_loops", keep_endless_loops, kRequired},
    {"trace_calls", trace_calls, kRequired},

    // Last, the whole program again.
    {"drop_uncalled", drop_uncalled, kRequired},
    {"hot_spots", find_hot_spots, kForSpeed},
    {"narrow_arrays", narrow_arrays, kForSpeed},

    // A board's program is small enough for its values to be followed through all of it. Only what
    // confine_objects has left on the heap is made static, and narrowing hides shapes.
    {"ranges", find_ranges, kForBoards},
    {"use_ranges", use_ranges, kForBoards},
    {"make_static", make_static, kForBoards},
    {"narrow_integers", narrow_integers, kForBoards},
};

}  // namespace

std::span<const Pass> passes() { return kPasses; }

const Pass* find_pass(std::string_view name) {
  const Pass* found = std::ranges::find(kPasses, name, &Pass::name);
  return found == std::end(kPasses) ? nullptr : found;
}

}  // namespace t2c::core
