// Makes every call direct. The classes that are made get consecutive tags, which cuts each slot
// into ranges of tags with one method each. If a receiver's class lies within one range, the call
// goes to that method. Otherwise it goes to the slot's dispatcher, a function that tests the tag.
// There are no method tables, so the C compiler can inline any call.
#include <algorithm>
#include <unordered_map>

#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/slots.h"

namespace t2c::core {
namespace {

void give_tags(const std::vector<Class*>& classes) {
  uint32_t count = 0;
  for (Class* klass : classes) {
    klass->first_tag = count;
    count += klass->is_made ? 1 : 0;
  }
  for (Class* klass : classes) {
    uint32_t after = klass->last_descendant + 1;
    klass->end_tag = after < classes.size() ? classes[after]->first_tag : count;
  }
}

// The owners' ranges nest, and within each the innermost method wins.
std::vector<Target> cut_into_ranges(const std::vector<Function*>& methods) {
  std::vector<Target> targets;
  std::vector<Function*> open;
  uint32_t next_tag = methods[0]->owner->first_tag;
  auto cover_until = [&](uint32_t end_tag) {
    if (end_tag <= next_tag) return;
    if (!targets.empty() && targets.back().method == open.back()) {
      targets.back().end_tag = end_tag;
    } else {
      targets.push_back({next_tag, end_tag, open.back()});
    }
    next_tag = end_tag;
  };
  for (Function* method : methods) {
    for (; !open.empty() && !method->owner->descends_from(*open.back()->owner); open.pop_back()) {
      cover_until(open.back()->owner->end_tag);
    }
    cover_until(method->owner->first_tag);
    open.push_back(method);
  }
  for (; !open.empty(); open.pop_back()) cover_until(open.back()->owner->end_tag);
  return targets;
}

class Binder {
 public:
  explicit Binder(Program& program) : build_(program), slots_(program) {}

  void bind(Call& call) {
    const Function* slot = slots_.slot_of(call.function);
    auto [entry, is_new] = by_slot_.try_emplace(slot);
    Binding& binding = entry->second;
    if (is_new) binding.targets = cut_into_ranges(slots_.methods_of(slot));

    const Class& receiver = *call.operands[0]->type->klass;
    auto first =
        std::ranges::upper_bound(binding.targets, receiver.first_tag, {}, &Target::end_tag);
    if (receiver.first_tag < receiver.end_tag && receiver.end_tag <= first->end_tag) {
      call.function = first->method;
    } else {
      if (!binding.dispatcher) binding.dispatcher = add_dispatcher(*slot, binding.targets);
      call.function = binding.dispatcher;
    }
    call.is_virtual = false;
  }

 private:
  struct Binding {
    std::vector<Target> targets;
    Function* dispatcher = nullptr;
  };

  Function* add_dispatcher(const Function& slot, const std::vector<Target>& targets) {
    Function* dispatcher = build_.at(slot.span).add_function(slot.name, slot.result);
    dispatcher->owner = slot.owner;
    dispatcher->targets = targets;
    for (const Variable* each : slot.parameters) {
      build_.add_parameter(dispatcher, each->name, each->type);
    }
    return dispatcher;
  }

  Builder build_;
  Slots slots_;
  std::unordered_map<const Function*, Binding> by_slot_;
};

}  // namespace

void bind_calls(Program& program) {
  give_tags(program.classes);
  Binder binder(program);
  for (Function* function : std::vector(program.functions)) {
    for_each_node(*function->body, [&](Expr& node) {
      if (auto* call = node.as<Call>(); call && call->is_virtual) binder.bind(*call);
    });
  }
}

}  // namespace t2c::core
