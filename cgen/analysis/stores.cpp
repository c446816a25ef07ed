// The order of statements is ignored: a variable may hold all that is ever assigned to it. So the
// code is walked again if a variable grew after it was read, and a recursive group is gone through
// until its summaries stay the same. What is slow to settle is taken to store anywhere.
#include "cgen/analysis/stores.h"

#include <utility>

#include "cgen/analysis/passes.h"

namespace t2c::core {
namespace {

constexpr int kMostRounds = 6;
constexpr size_t kParametersWithBits = 63;

class Walk {
 public:
  Walk(std::vector<Ages> locals, const StoreTable& callees)
      : callees_(callees), locals_(std::move(locals)), was_read_(locals_.size()) {}

  Stores run(Expr& code) {
    for (int round = 0; round < kMostRounds; ++round) {
      is_settled_ = true;
      const Ages value = walk(code);
      if (is_settled_) return {found_.changed, found_.result | value};
    }
    return {};
  }

 private:
  Ages walk(Expr& expr) {
    const Ages ages = expr.visit([this](auto& node) { return ages_of(node); });
    return expr.type->is_reference() ? ages : 0;
  }

  // Gives the ages of the first child.
  Ages walk_children(Expr& expr) {
    Ages first = 0;
    size_t count = 0;
    for_each_child(expr, [&](Expr* child) {
      const Ages ages = walk(*child);
      if (count++ == 0) first = ages;
    });
    return first;
  }

  // Among these are null and `new`.
  Ages ages_of(Expr& other) {
    walk_children(other);
    return 0;
  }

  Ages ages_of(Read& read) {
    if (read.variable->is_global()) return kAnyOlder;
    was_read_[read.variable->id] = true;
    return locals_[read.variable->id];
  }

  Ages ages_of(Declare& declare) { return set(*declare.variable, walk_children(declare)); }
  Ages ages_of(Assign& assign) { return set(*assign.variable, walk_children(assign)); }

  Ages set(const Variable& variable, Ages value) {
    if (variable.is_global()) {
      if (variable.type->is_reference()) found_.changed |= kAnyOlder;
    } else if ((value & ~locals_[variable.id]) != 0) {
      locals_[variable.id] |= value;
      if (was_read_[variable.id]) is_settled_ = false;
    }
    return 0;
  }

  Ages ages_of(GetField& get) {
    walk_children(get);
    return kAnyOlder;
  }

  Ages ages_of(SetField& store) {
    const Ages object = walk_children(store);
    if (store.field->type->is_reference()) found_.changed |= object;
    return 0;
  }

  Ages ages_of(Operation& operation) {
    const Ages first = walk_children(operation);
    switch (operation.op) {
      case Op::kCast: return first;
      case Op::kNewArray:
      case Op::kCopy: return 0;
      case Op::kSetElement:
        if (operation.operands[0]->type->element->is_reference()) found_.changed |= first;
        return 0;
      default: return kAnyOlder;
    }
  }

  Ages ages_of(Call& call) {
    const Stores callee = callees_[call.function];
    Ages result = callee.result & kAnyOlder;
    found_.changed |= callee.changed & kAnyOlder;
    for (size_t i = 0; i < call.operands.size(); ++i) {
      const Ages argument = walk(*call.operands[i]);
      if (i >= kParametersWithBits) continue;
      if (callee.changed >> i & 1) found_.changed |= argument;
      if (callee.result >> i & 1) result |= argument;
    }
    return result;
  }

  Ages ages_of(Block& block) {
    Ages last = 0;
    for (Expr* item : block.items) last = walk(*item);
    return last;
  }

  Ages ages_of(If& choice) {
    Ages any = 0;
    for_each_child(choice, [&](Expr* part) { any |= walk(*part); });
    return any;
  }

  Ages ages_of(Return& exit) {
    const Ages value = walk_children(exit);
    found_.result |= value;
    return 0;
  }

  const StoreTable& callees_;
  std::vector<Ages> locals_;
  std::vector<bool> was_read_;
  Stores found_ = {0, 0};
  bool is_settled_ = true;
};

Stores stores_of(const Function& function, const Context& context) {
  Stores all = {0, 0};
  if (function.is_dispatcher()) {
    for (const Target& target : function.targets) {
      all.changed |= context.stores[target.method].changed;
      all.result |= context.stores[target.method].result;
    }
    return all;
  }
  const bool writes = context.effects.of_calls[&function].has(Effects::kWrites);
  if (!writes && !function.result->is_reference()) return all;
  std::vector<Ages> locals(function.variable_count);
  for (size_t i = 0; i < function.parameters.size(); ++i) {
    locals[function.parameters[i]->id] = i < kParametersWithBits ? Ages{1} << i : kAnyOlder;
  }
  return find_stores(*function.body, std::move(locals), context.stores);
}

}  // namespace

Stores find_stores(Expr& code, std::vector<Ages> locals, const StoreTable& callees) {
  return Walk(std::move(locals), callees).run(code);
}

void summarise_stores(Context& context, const Group& group) {
  for (const Function* function : group) context.stores[function] = {0, 0};
  for (int round = 0; round < kMostRounds; ++round) {
    bool changed = false;
    for (const Function* function : group) {
      const Stores now = stores_of(*function, context);
      changed |= std::exchange(context.stores[function], now) != now;
    }
    if (!changed || !context.calls.is_recursive(*group[0])) return;
  }
  for (const Function* function : group) context.stores[function] = {};
}

}  // namespace t2c::core
