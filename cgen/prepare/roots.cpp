// Chooses what the built-in collector is shown: the references that are still needed after a call
// that may allocate. A parameter that is never assigned takes no slot; its callers keep it alive
// instead, and most often it is their own parameter and costs them nothing either. Variables
// whose lives do not overlap share a slot.
#include <algorithm>
#include <queue>

#include "cgen/analysis/effects.h"
#include "cgen/analysis/stale_reads.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

constexpr int kMostRounds = 4;

bool has_references(const Class* klass) {
  auto is_reference = [](const Field* field) { return field->type->is_reference(); };
  while (klass && std::ranges::none_of(klass->fields, is_reference)) klass = klass->parent;
  return klass != nullptr;
}

std::vector<bool> find_assigned(const Function& function) {
  std::vector<bool> assigned(function.variable_count);
  for_each_node(*function.body, [&](Expr& node) {
    auto* assign = node.as<Assign>();
    if (assign && !assign->variable->is_global()) assigned[assign->variable->id] = true;
  });
  return assigned;
}

// The function's own roots. `changed` says that it asks more of its callers than before.
std::vector<Variable*> find_roots(Context& context, Function& function, bool& changed) {
  std::vector<bool>& kept = context.roots[&function].kept_by_callers;
  kept.resize(function.parameters.size());
  auto ask_callers = [&](size_t parameter) {
    changed |= !kept[parameter];
    kept[parameter] = true;
  };
  for (const Target& target : function.targets) {
    for (size_t i = 0; i < kept.size(); ++i) {
      if (context.roots[target.method].is_kept_by_callers(i)) ask_callers(i);
    }
  }
  if (function.is_dispatcher()) return {};

  auto may_collect = [&](const Expr& node) {
    return context.effects.own(node).has(Effects::kCollects);
  };
  auto keeps_operand = [&](const Strict& node, size_t index) {
    const auto* call = node.as<Call>();
    return !call || context.roots[call->function].is_kept_by_callers(index);
  };
  std::vector<Variable*> roots = find_stale_reads(function, may_collect, keeps_operand);
  std::vector<bool> is_stale(function.variable_count);
  for (const Variable* root : roots) is_stale[root->id] = true;

  std::vector<bool> assigned = find_assigned(function);
  auto is_callers = [&](const Variable* variable) {
    return variable->storage == Variable::kParameter && !assigned[variable->id];
  };
  for (size_t i = 0; i < kept.size(); ++i) {
    if (is_stale[function.parameters[i]->id] && is_callers(function.parameters[i])) ask_callers(i);
  }
  std::erase_if(roots, is_callers);
  return roots;
}

void ask_callers_to_keep_all(const Function& function, Roots& roots) {
  for (size_t i = 0; i < function.parameters.size(); ++i) {
    roots.kept_by_callers[i] = function.parameters[i]->type->is_reference();
  }
}

class SlotChooser {
 public:
  SlotChooser(Context& context, Function& function, const std::vector<Variable*>& roots)
      : fates_(context.fates),
        chosen_(context.roots[&function]),
        last_mention_(function.variable_count, kNoSlot) {
    for (const Variable* root : roots) last_mention_[root->id] = 0;
    find_mentions(*function.body);
    for (Variable* parameter : function.parameters) take_slot(parameter);
    clock_ = 0;
    choose(*function.body);
  }

 private:
  static constexpr uint32_t kNoSlot = UINT32_MAX;
  static constexpr uint32_t kForever = UINT32_MAX - 1;

  // Other objects on the stack may point at a lowering's, and the collector does not follow such
  // pointers. So it is a root for as long as its function runs.
  bool is_pinned(Expr& statement) const {
    auto* creation = as_strict(statement)->operands[0]->as<New>();
    return creation && creation->on_stack && !fates_.confined.contains(creation) &&
           has_references(creation->type->klass);
  }

  void find_mentions(Expr& expr) {
    for_each_child(expr, [this](Expr* child) { find_mentions(*child); });
    ++clock_;
    Variable* variable = expr.is<Read>() ? expr.as<Read>()->variable : variable_set_by(expr);
    if (!variable || variable->is_global()) return;
    uint32_t& last = last_mention_[variable->id];
    if (!expr.is<Read>() && is_pinned(expr)) {
      last = kForever;
    } else if (last < kForever) {
      last = clock_;
    }
  }

  bool take_slot(Variable* variable) {
    if (last_mention_[variable->id] == kNoSlot) return false;
    if (free_slots_.empty() || last_mention_[variable->id] == kForever) {
      free_slots_.push_back(chosen_.count++);
    }
    chosen_.slots[variable] = free_slots_.back();
    free_slots_.pop_back();
    return true;
  }

  // A slot is free after the last statement of its variable's block that mentions the variable.
  void choose(Expr& expr) {
    using Lease = std::pair<uint32_t, uint32_t>;
    std::priority_queue<Lease, std::vector<Lease>, std::greater<>> leases;
    for_each_child(expr, [&](Expr* child) {
      choose(*child);
      if (auto* declare = child->as<Declare>(); declare && take_slot(declare->variable)) {
        leases.emplace(last_mention_[declare->variable->id], chosen_.slots[declare->variable]);
      }
      for (; !leases.empty() && leases.top().first <= clock_; leases.pop()) {
        free_slots_.push_back(leases.top().second);
      }
    });
    ++clock_;
  }

  const FateTable& fates_;
  Roots& chosen_;
  std::vector<uint32_t> last_mention_;
  std::vector<uint32_t> free_slots_;
  uint32_t clock_ = 0;
};

}  // namespace

void place_roots(Context& context, const Group& group) {
  bool is_wanted = context.settings.collector == Collector::kBuiltin;
  if (!is_wanted || !context.effects.may_allocate(*group[0])) return;

  // Recursive functions depend on each other's answers. If those are slow to settle, assume all.
  std::vector<std::vector<Variable*>> roots(group.size());
  for (int round = 1;; ++round) {
    bool changed = false;
    for (size_t i = 0; i < group.size(); ++i) roots[i] = find_roots(context, *group[i], changed);
    if (!changed || !context.calls.is_recursive(*group[0])) break;
    if (round < kMostRounds) continue;
    for (Function* each : group) ask_callers_to_keep_all(*each, context.roots[each]);
  }
  for (size_t i = 0; i < group.size(); ++i) {
    if (!group[i]->is_dispatcher()) SlotChooser(context, *group[i], roots[i]);
  }
}

}  // namespace t2c::core
