// First the whole program is looked at, to make every call direct. Then functions are taken
// callees first, so that each pass knows what the functions that it calls have become.
#include <algorithm>

#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kUncheckedStackBytes = 16 << 10;  // well within the host's margin

void number_and_measure_classes(Program& program) {
  program.classes = number_classes<Class>(program.classes);
  for (Class* klass : program.classes) {
    auto is_reference = [](const Field* field) { return field->type->is_reference(); };
    klass->has_references = std::ranges::any_of(klass->fields, is_reference) ||
                            (klass->parent && klass->parent->has_references);
  }
}

void keep_only(Program& program, const std::vector<Group>& groups) {
  std::vector<bool> reached(program.function_count);
  for (const Group& group : groups) {
    for (const Function* function : group) reached[function->id] = true;
  }
  std::erase_if(program.functions, [&](const Function* each) { return !reached[each->id]; });
}

void prepare(Program& program, Function& function, const Settings& settings) {
  if (settings.optimise) {
    fold_constants(program, function);
    fuse_strings(program, function);
  }
  sequence(program, function);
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
  for (const Group& group : groups) {
    if (group[0]->is_recursive) summarise_effects(group);
    for (Function* function : group) {
      if (!function->is_dispatcher()) prepare(program, *function, settings);
    }
    summarise_effects(group);
    if (settings.collector == Collector::kBuiltin) place_roots(group);
  }
  place_stack_checks(groups, kUncheckedStackBytes);
  keep_only(program, groups);
}

}  // namespace t2c::core
