// First the whole program is looked at, to make every call direct. Then functions are taken
// callees first, so that each pass knows what the functions that it calls have become.
#include <algorithm>

#include "cgen/opt/passes.h"
#include "cgen/opt/shapes.h"

namespace t2c::core {
namespace {

// Some passes look at a node once for each `if` or loop around it. This keeps them linear.
constexpr size_t kDeepestOptimised = 64;

void number_and_measure_classes(Program& program) {
  program.classes = number_classes<Class>(program.classes);
  for (Class* klass : program.classes) {
    auto is_reference = [](const Field* field) { return field->type->is_reference(); };
    klass->has_references = std::ranges::any_of(klass->fields, is_reference) ||
                            (klass->parent && klass->parent->has_references);
  }
}

// A dispatcher does with its parameters what any of its targets does.
void summarise_dispatcher(Function& dispatcher) {
  auto any_target = [&](auto test) {
    return std::ranges::any_of(dispatcher.targets, test, &Target::method);
  };
  dispatcher.never_returns_null =
      !any_target([](Function* each) { return !each->never_returns_null; });
  for (size_t i = 0; i < dispatcher.parameters.size(); ++i) {
    Variable& parameter = *dispatcher.parameters[i];
    parameter.may_escape =
        any_target([&](Function* each) { return each->parameters[i]->may_escape; });
    parameter.may_be_returned =
        any_target([&](Function* each) { return each->parameters[i]->may_be_returned; });
  }
}

struct Inlinable {
  Bodies factories, accessors;
};

void prepare(Program& program, Function& function, const Settings& settings, Inlinable& inlinable) {
  bool announces_stores = settings.collector == Collector::kBuiltin && !settings.favours_size;
  if (!settings.optimise) return sequence(program, function, announces_stores);
  fold_constants(program, function);
  fuse_strings(program, function);
  delay_allocations(function);
  bool is_shallow = control_depth(*function.body) <= kDeepestOptimised;
  if (is_shallow && !settings.favours_size) {
    inline_factories(program, function, inlinable.factories);
    inline_accessors(program, function, inlinable.accessors);
  }
  sequence(program, function, announces_stores);
  if (!is_shallow) return;
  confine_objects(function, settings);
  remove_checks(function);
  if (settings.favours_size) return;
  hoist_arrays(program, function);
  split_loops(program, function);
  mark_cursors(program, function);
}

void finish(Program& program, Function& function, const Settings& settings) {
  survey(function);
  place_stack_check(function, settings);
  if (settings.optimise && !settings.favours_size) lighten_calls(program, function);
}

}  // namespace

void prepare_for_printing(Program& program, const Settings& settings) {
  number_and_measure_classes(program);
  if (settings.optimise) {
    find_made_classes(program);
  } else {
    for (Class* klass : program.classes) klass->is_made = true;
  }
  bind_calls(program);

  std::vector<Function*> entries = {program.entry};
  std::vector<Group> groups = group_calls(program, settings.optimise ? entries : program.functions);
  Inlinable inlinable;
  for (const Group& group : groups) {
    if (group[0]->is_recursive) summarise_effects(group);
    for (Function* function : group) {
      function->is_dispatcher() ? summarise_dispatcher(*function)
                                : prepare(program, *function, settings, inlinable);
    }
    summarise_effects(group);
    if (settings.collector == Collector::kBuiltin) place_roots(group);
    for (Function* function : group) finish(program, *function, settings);
  }
  if (settings.optimise) drop_uncalled(program);
}

}  // namespace t2c::core
