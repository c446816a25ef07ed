// In `while (...) z = z.times(z).plus(c)`, `z` points now at one object on the stack and now at
// another, and GCC then keeps both in memory. If the class is a value class, `z` can have an object
// of its own, into which each new value is copied. The fields then live in registers, and no `new`
// outlives its round, so all of them can leave the heap.
#include <unordered_set>

#include "cgen/analysis/escapes.h"
#include "cgen/analysis/shapes.h"
#include "cgen/analysis/stale_reads.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kMostSets = 8;  // in one function
constexpr size_t kMostHeld = 8;  // in one set

using Variables = std::unordered_set<const Variable*>;

// The locals of a value class that are assigned in a loop, in the order in which they are met.
void find_changing(Expr& expr, bool is_in_loop, const FateTable& fates,
                   std::vector<Variable*>& found) {
  Variable* variable = is_in_loop && expr.is<Assign>() ? variable_set_by(expr) : nullptr;
  if (variable && !variable->is_global() && fates.has_value_class(variable))
    found.push_back(variable);
  for_each_child(expr, [&](Expr* child) {
    find_changing(*child, is_in_loop || expr.is<Loop>(), fates, found);
  });
}

std::vector<Variable*> find_changing(const Context& context, const Function& function) {
  std::vector<Variable*> found;
  if (context.fates.is_initialiser[&function] || context.calls.is_recursive(function)) return found;
  find_changing(*function.body, false, context.fates, found);
  return found;
}

// Those that are assigned, and any other that would see the object it points at overwritten.
Variables needing_own_objects(const Function& function, Escapes& escapes, Escapes::Set set) {
  auto is_in_set = [&](const Variable* each) {
    return !each->is_global() && escapes.set_of(each) == set;
  };
  Variables needing;
  auto overwrites = [&](const Expr& node) {
    const Variable* variable = variable_set_by(node);
    if (!variable || !is_in_set(variable)) return node.is<New>() && escapes.set_of(node) == set;
    if (node.is<Assign>()) needing.insert(variable);
    return node.is<Assign>();
  };
  for (const Variable* stale :
       find_stale_reads(function, overwrites, [](const Strict&, size_t) { return false; })) {
    if (is_in_set(stale)) needing.insert(stale);
  }
  return needing;
}

// A copy needs a statement of its own.
bool are_set_by_statements(const Variables& variables, Expr& body) {
  return !any_node(body, [&](Expr& node) {
    const auto* list = node.type == &kVoid ? nullptr : node.as<Block>();
    return list && std::ranges::any_of(list->items, [&](Expr* item) {
             return variables.contains(variable_set_by(*item));
           });
  });
}

void copy_into(const Variables& held, Block& block, Program& program, Function& function) {
  Exprs items;
  for (Expr* item : block.items) {
    const Variable* variable = variable_set_by(*item);
    if (held.contains(variable) && !as_strict(*item)->operands[0]->is<Constant>()) {
      Builder at(program, item->span);
      Expr*& value = as_strict(*item)->operands[0];
      if (!local_read_by(value) || value->type != variable->type) {
        Variable* temporary = at.add_temporary(&function, variable->type);
        items.push_back(at.declare(temporary, std::exchange(value, at.read(temporary))));
      }
      value = at.operation(Op::kHold, {value});
    }
    items.push_back(item);
  }
  block.items = List(program.arena, items);
}

}  // namespace

// A variable that a loop changes is returned as a copy, so that the loop's objects do not escape.
void copy_results(Context& context, Function& function) {
  auto* body = function.body->as<Block>();
  if (!body || body->items.empty() || !function.result->klass) return;
  auto* exit = body->items.back()->as<Return>();
  Expr*& result = exit ? exit->value : body->items.back();
  Variable* variable = local_read_by(result);
  if (!variable || std::ranges::count(find_changing(context, function), variable) == 0) return;
  Builder at(context.program, result->span);
  Exprs fields;
  for (Field* field : variable->type->klass->fields)
    fields.push_back(at.get(at.read(variable), field));
  Expr* is_null = at.operation(Op::kEqual, {result, at.zero(variable->type)});
  result = at.choice(is_null, at.zero(variable->type), at.new_object(variable->type->klass, fields),
                     variable->type);
}

void hold_values(Context& context, Function& function) {
  const std::vector<Variable*> changing = find_changing(context, function);
  if (changing.empty()) return;
  Escapes escapes(function, context.fates);
  std::unordered_set<Escapes::Set> tried;
  Variables held;
  for (const Variable* variable : changing) {
    const Escapes::Set set = escapes.set_of(variable);
    if (escapes.escapes(set) || escapes.is_returned(set) || tried.size() == kMostSets ||
        !tried.insert(set).second)
      continue;
    auto makes_one = [&](Expr& node) { return node.is<New>() && escapes.set_of(node) == set; };
    auto is_alike = [&](const Variable* each) { return each->type == variable->type; };
    const Variables needing = needing_own_objects(function, escapes, set);
    if (needing.size() <= kMostHeld && std::ranges::all_of(needing, is_alike) &&
        any_node(*function.body, makes_one) && are_set_by_statements(needing, *function.body)) {
      held.insert(needing.begin(), needing.end());
    }
  }
  if (held.empty()) return;
  for_each_node(*function.body, [&](Expr& node) {
    if (auto* block = node.as<Block>()) copy_into(held, *block, context.program, function);
  });
  for (const Variable* each : held) {
    if (each->storage != Variable::kParameter) context.fates.never_in_heap.insert(each);
  }
}

}  // namespace t2c::core
