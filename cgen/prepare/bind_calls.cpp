// Makes every call direct. The classes that are made get consecutive tags, which cuts each slot
// into ranges of tags with one method each. If a receiver's class lies within one range, the call
// goes to that method. Otherwise it goes to the slot's dispatcher, a function that tests the tag.
// There are no method tables, so the C compiler can inline any call.
#include <algorithm>
#include <unordered_map>

#include "cgen/analysis/slots.h"
#include "cgen/core/builder.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

// The owners' ranges nest, and within each the innermost method wins.
std::vector<Target> cut_into_ranges(const std::vector<Function*>& methods, const TagTable& tags) {
  std::vector<Target> targets;
  std::vector<Function*> open;
  uint32_t next_tag = tags[methods[0]->owner].first;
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
      cover_until(tags[open.back()->owner].end);
    }
    cover_until(tags[method->owner].first);
    open.push_back(method);
  }
  for (; !open.empty(); open.pop_back()) cover_until(tags[open.back()->owner].end);
  return targets;
}

class Binder {
 public:
  Binder(Program& program, const TagTable& tags) : build_(program), tags_(tags), slots_(program) {}

  void bind(Call& call) {
    const Function* slot = slots_.slot_of(call.function);
    auto [entry, is_new] = by_slot_.try_emplace(slot);
    Binding& binding = entry->second;
    if (is_new) binding.targets = cut_into_ranges(slots_.methods_of(slot), tags_);

    const Tags& receiver = tags_[call.operands[0]->type->klass];
    auto first = std::ranges::upper_bound(binding.targets, receiver.first, {}, &Target::end_tag);
    if (receiver.first < receiver.end && receiver.end <= first->end_tag) {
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
  const TagTable& tags_;
  Slots slots_;
  std::unordered_map<const Function*, Binding> by_slot_;
};

}  // namespace

void bind_calls(Context& context) {
  Binder binder(context.program, context.tags);
  for (Function* function : std::vector(context.program.functions)) {
    for_each_node(*function->body, [&](Expr& node) {
      if (auto* call = node.as<Call>(); call && call->is_virtual) binder.bind(*call);
    });
  }
}

}  // namespace t2c::core
