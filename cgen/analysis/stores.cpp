// The order of statements is ignored: a variable may hold all that is ever assigned to it, and any
// field all that is ever stored. So the code is walked again if either grew after it was read, and
// a recursive group is gone through until its summaries stay the same. What is slow to settle is
// taken to store anywhere.
#include "cgen/analysis/stores.h"

#include <utility>

#include "cgen/analysis/passes.h"

namespace t2c::core {
namespace {

constexpr int kMostRounds = 6;
constexpr size_t kParametersWithBits = 31;
constexpr Ages kParameters = (Ages{1} << kParametersWithBits) - 1;
constexpr Stores kNoStores = {0, 0, 0};

// What these objects led to before the code ran.
Ages beyond(Ages ages) {
  return (ages & kParameters) << kParametersWithBits | (ages & ~kParameters);
}

// No reference is ever stored in a string or in an array of numbers.
bool may_be_changed(const Type* type) {
  return type->klass || (type->element && type->element->is_reference());
}

class Walk {
 public:
  Walk(std::vector<Ages> locals, const StoreTable& callees)
      : callees_(callees), locals_(std::move(locals)), was_read_(locals_.size()) {}

  Stores run(Expr& code) {
    for (int round = 0; round < kMostRounds; ++round) {
      is_settled_ = true;
      const Ages value = walk(code);
      if (is_settled_) return {found_.changed, found_.stored, found_.result | value};
    }
    return {};
  }

 private:
  Ages walk(Expr& expr) {
    const Ages ages = expr.visit([this](auto& node) { return ages_of(node); });
    return may_be_changed(expr.type) ? ages : 0;
  }

  // Gives the ages of any of them.
  Ages walk_children(Expr& expr) {
    Ages any = 0;
    for_each_child(expr, [&](Expr* child) { any |= walk(*child); });
    return any;
  }

  // What may be found by following the references in these objects, however far.
  Ages found_in(Ages holders) {
    was_stored_read_ = true;
    return beyond(holders | found_.stored) | found_.stored;
  }

  void note_stored(Ages value) {
    if (was_stored_read_ && (value & ~found_.stored) != 0) is_settled_ = false;
    found_.stored |= value;
  }

  // Among these is null.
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

  Ages ages_of(GetField& get) { return load(get); }
  Ages ages_of(SetField& set) { return store(set, set.field->type); }
  Ages ages_of(New& made) { return make_with(walk_children(made)); }

  Ages load(Strict& access) {
    const Ages holder = walk_children(access);
    return may_be_changed(access.type) ? found_in(holder) : 0;
  }

  // The first operand is the holder, and the last is the value.
  Ages store(Strict& access, const Type* type) {
    for (Expr*& operand : access.operands) {
      const Ages ages = walk(*operand);
      if (&operand != access.operands.begin()) {
        note_stored(ages);
      } else if (type->is_reference()) {
        found_.changed |= ages;
      }
    }
    return 0;
  }

  Ages make_with(Ages contents) {
    note_stored(contents);
    return 0;
  }

  Ages ages_of(Operation& operation) {
    switch (operation.op) {
      case Op::kCast:
      case Op::kChooseObject: return walk_children(operation);
      case Op::kNewArray: return make_with(walk_children(operation));
      case Op::kCopy: return make_with(found_in(walk_children(operation)));
      case Op::kElement: return load(operation);
      case Op::kSetElement: return store(operation, operation.operands[0]->type->element);
      default: return walk_children(operation) | kAnyOlder;
    }
  }

  Ages ages_of(Call& call) {
    const Stores callee = callees_[call.function];
    Stores here = {callee.changed & kAnyOlder, callee.stored & kAnyOlder,
                   callee.result & kAnyOlder};
    auto replace = [&](Ages theirs, Ages ours) {
      if (callee.changed & theirs) here.changed |= ours;
      if (callee.stored & theirs) here.stored |= ours;
      if (callee.result & theirs) here.result |= ours;
    };
    for (size_t i = 0; i < call.operands.size(); ++i) {
      const Ages argument = walk(*call.operands[i]);
      if (i >= kParametersWithBits) continue;
      const Ages parameter = Ages{1} << i;
      replace(parameter, argument);
      if ((callee.changed | callee.stored | callee.result) & beyond(parameter))
        replace(beyond(parameter), found_in(argument));
    }
    found_.changed |= here.changed;
    note_stored(here.stored);
    return here.result;
  }

  Ages ages_of(Block& block) {
    Ages last = 0;
    for (Expr* item : block.items) last = walk(*item);
    return last;
  }

  Ages ages_of(If& choice) { return walk_children(choice); }

  Ages ages_of(Return& exit) {
    const Ages value = walk_children(exit);
    found_.result |= value;
    return 0;
  }

  const StoreTable& callees_;
  std::vector<Ages> locals_;
  std::vector<bool> was_read_;
  Stores found_ = kNoStores;
  bool was_stored_read_ = false;
  bool is_settled_ = true;
};

Stores stores_of(const Function& function, const Context& context) {
  Stores all = kNoStores;
  if (function.is_dispatcher()) {
    for (const Target& target : function.targets) {
      all.changed |= context.stores[target.method].changed;
      all.stored |= context.stores[target.method].stored;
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
  for (const Function* function : group) context.stores[function] = kNoStores;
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
