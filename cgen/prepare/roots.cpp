// Chooses what the built-in collector is shown: the references that are still needed after a call
// that may allocate. A parameter that is never assigned, and is needed to the last, takes no slot.
// Its callers keep it alive instead, and most often it is their own parameter and costs them
// nothing either. Variables whose lives do not overlap share a slot.
#include <algorithm>
#include <bit>
#include <queue>

#include "cgen/analysis/liveness.h"
#include "cgen/analysis/stale_reads.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

constexpr int kMostRounds = 6;

bool has_references(const Class* klass) {
  while (klass && !klass->declares_references()) klass = klass->parent;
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

// A literal, or an object on the stack with no references in it.
bool is_outside_heap(const Expr& value) {
  const auto* creation = value.as<New>();
  return creation ? creation->on_stack && !has_references(value.type->klass) : value.is<Text>();
}

// Those that only ever hold such a value.
void note_locals_outside_heap(const Function& function, FateTable& fates) {
  if (function.is_dispatcher()) return;
  std::unordered_set<const Variable*> found;
  for_each_node(*function.body, [&](Expr& node) {
    const auto* declare = node.as<Declare>();
    if (declare && is_outside_heap(*declare->operands[0])) found.insert(declare->variable);
    if (const auto* assign = node.as<Assign>()) found.erase(assign->variable);
  });
  fates.never_in_heap.merge(found);
}

std::vector<Variable*> find_needed(const Context& context, const Function& function) {
  if (function.is_dispatcher()) return {};
  std::vector<Variable*> needed = find_stale_reads(
      function, [&](const Expr& node) { return context.effects.own(node).has(Effects::kCollects); },
      [&](const Strict& node, size_t index) { return keeps_operand(context, node, index); });
  std::erase_if(needed,
                [&](const Variable* each) { return context.fates.never_in_heap.contains(each); });
  return needed;
}

// Each of the next two gives the parameters for which it speaks, as bits by position.

Bits worth_asking_for(const Context& context, const Function& function) {
  Bits wanted = 0;
  const size_t count = std::min<size_t>(function.parameters.size(), kBitsInSet);
  for (const Target& target : function.targets) wanted |= context.roots[target.method].by_callers;
  if (function.is_dispatcher()) return wanted;
  std::vector<bool> is_needed(function.variable_count);
  for (const Variable* variable : find_needed(context, function)) is_needed[variable->id] = true;
  const std::vector<bool> is_assigned = find_assigned(function);
  for (size_t i = 0; i < count; ++i) {
    const uint32_t id = function.parameters[i]->id;
    if (is_needed[id] && !is_assigned[id]) wanted |= Bits{1} << i;
  }
  return wanted;
}

// Callers must not keep these, for they would outlast their use while the heap fills.
Bits dying_early(const Context& context, const Function& function) {
  auto fills = [&](const Function* each) {
    return context.effects.of_calls[each].has(Effects::kFills);
  };
  std::vector<Bits> bits(function.variable_count);
  Bits asked = 0;
  for (size_t i = 0; i < function.parameters.size(); ++i) {
    const Variable& parameter = *function.parameters[i];
    if (context.roots[&function].is_kept_by_callers(i) &&
        context.tags.may_hold_much(parameter.type)) {
      asked |= bits[parameter.id] = Bits{1} << i;
    }
  }
  if (asked == 0 || !fills(&function)) return 0;
  Bits lasting = asked;
  for (const Target& target : function.targets) {
    if (fills(target.method)) lasting &= context.roots[target.method].by_callers;
  }
  if (function.is_dispatcher()) return asked & ~lasting;
  auto bit_of = [&](const Variable* each) { return each->is_global() ? 0 : bits[each->id]; };
  for (auto [node, live] : find_liveness(context, function, bit_of).at_allocation) lasting &= live;
  return asked & ~lasting;
}

// Recursive functions depend on each other's answers. False if those are slow to settle.
template <class Next>
bool settle(Context& context, const Group& group, Next next) {
  for (int round = 0; round < kMostRounds; ++round) {
    bool changed = false;
    for (const Function* function : group) {
      Bits& kept = context.roots[function].by_callers;
      const Bits now = next(*function, kept);
      changed |= std::exchange(kept, now) != now;
    }
    if (!changed || !context.calls.is_recursive(*group[0])) return true;
  }
  return false;
}

void share_with_callers(Context& context, const Group& group) {
  auto ask = [&](const Function& each, Bits kept) {
    return kept | worth_asking_for(context, each);
  };
  auto relieve = [&](const Function& each, Bits kept) {
    return kept & ~dying_early(context, each);
  };
  if (settle(context, group, ask) && settle(context, group, relieve)) return;
  for (const Function* function : group) context.roots[function].by_callers = 0;
}

class SlotChooser {
 public:
  SlotChooser(Context& context, Function& function, const std::vector<Variable*>& roots)
      : fates_(context.fates),
        chosen_(context.roots[&function]),
        last_mention_(function.variable_count, kNoSlot) {
    for (const Variable* root : roots) last_mention_[root->id] = 0;
    for (size_t i = 0; i < function.parameters.size(); ++i) {
      if (chosen_.is_kept_by_callers(i)) last_mention_[function.parameters[i]->id] = kNoSlot;
    }
    find_mentions(*function.body);
    Leases leases;
    for (Variable* parameter : function.parameters) lease_slot(parameter, leases);
    clock_ = 0;
    choose(*function.body, std::move(leases));
  }

 private:
  using Lease = std::pair<uint32_t, uint32_t>;  // when it ends, and its slot
  using Leases = std::priority_queue<Lease, std::vector<Lease>, std::greater<>>;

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
      chosen_.pinned.insert(variable);
    } else if (last < kForever) {
      last = clock_;
    }
  }

  void lease_slot(Variable* variable, Leases& leases) {
    const uint32_t end = last_mention_[variable->id];
    if (end == kNoSlot) return;
    if (free_slots_.empty() || end == kForever) free_slots_.push_back(chosen_.count++);
    leases.emplace(end, chosen_.slots[variable] = free_slots_.back());
    free_slots_.pop_back();
  }

  void end_leases(Leases& leases) {
    for (; !leases.empty() && leases.top().first <= clock_; leases.pop()) {
      free_slots_.push_back(leases.top().second);
    }
  }

  // A slot is free after the last statement of its variable's block that mentions the variable. If
  // that declares another, the new one can take it: a value is kept only once it has been found.
  void choose(Expr& expr, Leases leases = {}) {
    for_each_child(expr, [&](Expr* child) {
      choose(*child);
      end_leases(leases);
      if (auto* declare = child->as<Declare>()) lease_slot(declare->variable, leases);
      end_leases(leases);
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

  for (const Function* function : group) note_locals_outside_heap(*function, context.fates);
  share_with_callers(context, group);
  for (Function* function : group) {
    if (!function->is_dispatcher())
      SlotChooser(context, *function, find_needed(context, *function));
    // A dispatcher keeps for a target what its own callers do not.
    Roots& roots = context.roots[function];
    for (const Target& target : function->targets) {
      const Bits extra = context.roots[target.method].by_callers & ~roots.by_callers;
      roots.count = std::max<uint32_t>(roots.count, std::popcount(extra));
    }
  }
}

}  // namespace t2c::core
