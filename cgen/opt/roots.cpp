// Chooses what the built-in collector is shown: the references that are still needed after a call
// that may allocate. A parameter that is never assigned takes no slot; its callers keep it alive
// instead, and most often it is their own parameter and costs them nothing either. Variables
// whose lives do not overlap share a slot.
#include <queue>

#include "cgen/opt/effects.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/stale_reads.h"

namespace t2c::core {
namespace {

constexpr int kMostRounds = 4;

bool may_collect(const Expr& node) { return own_effects(node).has(Effects::kCollects); }

bool keeps_operand(const Strict& node, size_t index) {
  const auto* call = node.as<Call>();
  return !call || call->function->parameters[index]->is_needed_alive;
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
std::vector<Variable*> find_roots(Function& function, bool& changed) {
  auto ask_callers = [&](Variable* parameter) {
    changed |= !std::exchange(parameter->is_needed_alive, true);
  };
  for (const Target& target : function.targets) {
    for (size_t i = 0; i < function.parameters.size(); ++i) {
      if (target.method->parameters[i]->is_needed_alive) ask_callers(function.parameters[i]);
    }
  }
  if (function.is_dispatcher()) return {};

  std::vector<bool> assigned = find_assigned(function);
  std::vector<Variable*> roots;
  for (Variable* variable : find_stale_reads(function, may_collect, keeps_operand)) {
    bool is_callers = variable->storage == Variable::kParameter && !assigned[variable->id];
    is_callers ? ask_callers(variable) : roots.push_back(variable);
  }
  return roots;
}

class SlotChooser {
 public:
  SlotChooser(Function& function, const std::vector<Variable*>& roots)
      : function_(function), last_mention_(function.variable_count, kNoSlot) {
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
  static bool is_pinned(Expr& statement) {
    auto* creation = as_strict(statement)->operands[0]->as<New>();
    return creation && creation->on_stack && !creation->is_confined &&
           creation->type->klass->has_references;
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
      free_slots_.push_back(static_cast<int32_t>(function_.root_count++));
    }
    variable->root = free_slots_.back();
    free_slots_.pop_back();
    return true;
  }

  // A slot is free after the last statement of its variable's block that mentions the variable.
  void choose(Expr& expr) {
    using Lease = std::pair<uint32_t, int32_t>;
    std::priority_queue<Lease, std::vector<Lease>, std::greater<>> leases;
    for_each_child(expr, [&](Expr* child) {
      choose(*child);
      if (auto* declare = child->as<Declare>(); declare && take_slot(declare->variable)) {
        leases.emplace(last_mention_[declare->variable->id], declare->variable->root);
      }
      for (; !leases.empty() && leases.top().first <= clock_; leases.pop()) {
        free_slots_.push_back(leases.top().second);
      }
    });
    ++clock_;
  }

  Function& function_;
  std::vector<uint32_t> last_mention_;
  std::vector<int32_t> free_slots_;
  uint32_t clock_ = 0;
};

}  // namespace

void place_roots(const Group& group) {
  if (!group[0]->effects.has(Effects::kCollects)) return;

  // Recursive functions depend on each other's answers. If those are slow to settle, assume all.
  std::vector<std::vector<Variable*>> roots(group.size());
  for (int round = 1;; ++round) {
    bool changed = false;
    for (size_t i = 0; i < group.size(); ++i) roots[i] = find_roots(*group[i], changed);
    if (!changed || !group[0]->is_recursive) break;
    if (round < kMostRounds) continue;
    for (Function* function : group) {
      for (Variable* each : function->parameters)
        each->is_needed_alive = each->type->is_reference();
    }
  }
  for (size_t i = 0; i < group.size(); ++i) {
    if (!group[i]->is_dispatcher()) SlotChooser(*group[i], roots[i]);
  }
}

}  // namespace t2c::core
