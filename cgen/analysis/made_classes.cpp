// Finds the classes of which the program may ever make an object, by rapid type analysis.
// Starting from the entry, a method is reached once some reached code calls its slot and some
// reached code makes its class or a descendant.
#include <queue>

#include "cgen/analysis/passes.h"
#include "cgen/analysis/slots.h"

namespace t2c::core {
namespace {

// Any order would do, and that of the source is kind to the cache.
struct IsLater {
  bool operator()(const Function* one, const Function* other) const { return one->id > other->id; }
};

class Search {
 public:
  Search(const Program& program, TagTable& tags)
      : tags_(tags),
        slots_(program),
        reached_(program.function_count),
        called_(program.function_count),
        in_use_(program.classes.size()) {}

  void run(Function* entry) {
    reach(entry);
    while (!waiting_.empty()) {
      Function* function = waiting_.top();
      waiting_.pop();
      for_each_node(*function->body, [this](Expr& node) { visit(node); });
    }
  }

 private:
  void visit(Expr& node) {
    if (node.is<New>() || as_operation(&node, Op::kOnlyObject)) {
      make(node.type->klass);
    } else if (const auto* call = node.as<Call>()) {
      call->is_virtual ? call_slot(slots_.slot_of(call->function)) : reach(call->function);
    }
  }

  void reach(Function* function) {
    if (!reached_[function->id]) waiting_.push(function);
    reached_[function->id] = true;
  }

  void make(Class* made) {
    tags_[made].is_made = true;
    for (const Class* klass = made; klass && !in_use_[klass->number]; klass = klass->parent) {
      in_use_[klass->number] = true;
      for (Function* method : klass->methods) {
        if (called_[slots_.slot_of(method)->id]) reach(method);
      }
    }
  }

  void call_slot(const Function* slot) {
    if (called_[slot->id]) return;
    called_[slot->id] = true;
    for (Function* method : slots_.methods_of(slot)) {
      if (in_use_[method->owner->number]) reach(method);
    }
  }

  TagTable& tags_;
  Slots slots_;
  std::vector<bool> reached_;
  std::vector<bool> called_;  // of slots
  std::vector<bool> in_use_;  // of classes: it or a descendant is made
  std::priority_queue<Function*, std::vector<Function*>, IsLater> waiting_;
};

}  // namespace

void find_made_classes(Context& context) {
  for (const Class* klass : context.program.classes) context.tags[klass].is_made = false;
  Search search(context.program, context.tags);
  for (Function* entry : context.program.entries()) search.run(entry);
}

}  // namespace t2c::core
