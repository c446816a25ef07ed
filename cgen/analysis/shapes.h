// Small questions about the shape of a tree, which several passes ask.
#pragma once

#include <algorithm>

#include "cgen/core/expr.h"

namespace t2c::core {

// True if the last thing it does is to jump, return or end the program.
inline bool never_ends_normally(Expr& code) {
  if (auto* block = code.as<Block>()) {
    return !block->items.empty() && never_ends_normally(*block->items.back());
  }
  return code.is<Jump>() || code.is<Return>() || as_operation(&code, Op::kFail) ||
         as_operation(&code, Op::kExit);
}

// As for_each_child, for a walk before sequencing that must keep to the order of evaluation.
template <class Visit>
void for_each_child_as_evaluated(Expr& code, const Visit& visit) {
  auto* call = code.as<Call>();
  if (!call) return for_each_child(code, visit);
  for (size_t step = 0; step < call->operands.size(); ++step)
    visit(call->operands[call->operand_at(step)]);
}

inline size_t node_count(Expr& tree) {
  size_t count = 0;
  for_each_node(tree, [&](Expr&) { ++count; });
  return count;
}

// What is left of so many nodes, or a negative number. It takes no longer for a huge tree.
inline ptrdiff_t room_after(Expr& tree, ptrdiff_t room) {
  const auto* block = tree.as<Block>();
  if (--room < (block ? std::ssize(block->items) : 0)) return -1;
  for_each_child(tree, [&](Expr* child) { room = room < 0 ? room : room_after(*child, room); });
  return room;
}

// The body of the function that a node calls, if that is quick to look through. Or else null.
inline Expr* small_body_called_by(const Expr& node) {
  constexpr ptrdiff_t kLargest = 80;  // nodes
  const auto* call = node.as<Call>();
  if (!call) return nullptr;
  const std::vector<Target>& targets = call->function->targets;
  Expr* body = (targets.empty() ? call->function : targets.back().method)->body;  // one for all
  return body && room_after(*body, kLargest) >= 0 ? body : nullptr;
}

// How deeply `if`, loops, `&&` and `||` nest.
inline size_t control_depth(Expr& tree) {
  size_t deepest = 0;
  for_each_child(tree, [&](Expr* child) { deepest = std::max(deepest, control_depth(*child)); });
  return deepest + (tree.is<If>() || tree.is<Loop>() || tree.is<Logical>() ? 1 : 0);
}

template <class Test>
bool any_node(Expr& tree, Test test) {
  bool found = false;
  for_each_node(tree, [&](Expr& node) { found = found || test(node); });
  return found;
}

// If all the nodes of a block that pass the test lie in one branch of an `if`, that. Or else null.
template <class Test>
Block* only_branch_with(const Block& block, Test test) {
  auto has_any = [&](Expr* code) { return code && any_node(*code, test); };
  if (std::ranges::count_if(block.items, has_any) != 1) return nullptr;
  Expr* item = *std::ranges::find_if(block.items, has_any);
  const If* choice = item->as<If>();
  if (!choice || has_any(choice->condition)) return nullptr;
  if (has_any(choice->then) == has_any(choice->otherwise)) return nullptr;
  Expr* branch = has_any(choice->then) ? choice->then : choice->otherwise;
  return branch->as<Block>();
}

// The local that an expression only reads, or null.
inline Variable* local_read_by(Expr* expr) {
  auto* read = expr->as<Read>();
  return read && !read->variable->is_global() ? read->variable : nullptr;
}

// The Variable or Field whose value this is, or null.
inline const void* place_read_by(const Expr& expr) {
  if (const auto* read = expr.as<Read>()) return read->variable;
  const auto* get = expr.as<GetField>();
  return get ? get->field : nullptr;
}

// The one that this statement sets, or null.
inline const void* place_set_by(const Expr& expr) {
  if (const auto* store = expr.as<SetField>()) return store->field;
  return variable_set_by(expr);
}

// The `x` of `x + 1`, or null.
inline const void* place_before(Expr* expr) {
  const auto* sum = expr->as<Operation>();
  const auto* one =
      sum && wrapping(sum->op) == Op::kAdd ? sum->operands[1]->as<Constant>() : nullptr;
  return one && one->value == 1 ? place_read_by(*sum->operands[0]) : nullptr;
}

// Whatever their operands. Two calls of C, or the objects of two headers, have the same `op`.
inline bool are_alike(const Operation& one, const Operation& other) {
  return wrapping(one.op) == wrapping(other.op) && one.callee == other.callee &&
         one.type == other.type;
}

// True only of expressions made of constants, variables, fields and operations.
inline bool is_same(Expr* one, Expr* other) {
  if (!one || !other) return one == other;
  if (one->kind != other->kind) return false;
  if (auto* constant = one->as<Constant>()) return constant->value == other->as<Constant>()->value;
  if (auto* read = one->as<Read>()) return read->variable == other->as<Read>()->variable;
  if (auto* get = one->as<GetField>(); get && get->field != other->as<GetField>()->field)
    return false;
  const auto *first = one->as<Operation>(), *second = other->as<Operation>();
  if (first && (first->op != second->op || !are_alike(*first, *second))) return false;
  if (!one->is<GetField>() && !one->is<Operation>()) return false;
  return std::ranges::equal(as_strict(*one)->operands, as_strict(*other)->operands, is_same);
}

// For code that only reads, such as a call of a getter.
inline bool is_same_or_same_call(Expr* one, Expr* other) {
  const auto *first = one->as<Call>(), *second = other->as<Call>();
  if (!first || !second) return is_same(one, other);
  return first->function == second->function &&
         std::ranges::equal(first->operands, second->operands, is_same);
}

// It is that type, or a class that descends from it.
inline bool fits(const Type* type, const Type* wanted) {
  return type == wanted ||
         (type->klass && wanted->klass && type->klass->descends_from(*wanted->klass));
}

// In C too, the value may be written where the variable is read. `NULL->field` would not compile.
inline bool can_stand_for(const Expr& value, const Variable& variable) {
  return fits(value.type, variable.type) && !(value.type->is_reference() && value.is<Constant>());
}

// The `c` of a quotient `x / c`, or else 0.
inline int32_t constant_divisor_of(Expr* expr) {
  const Operation* quotient = as_operation(expr, Op::kDivide);
  const auto* divisor = quotient ? quotient->operands[1]->as<Constant>() : nullptr;
  return divisor ? divisor->value : 0;
}

// Or false, or null.
inline bool is_zero(const Expr* expr) {
  const auto* constant = expr->as<Constant>();
  return constant && constant->value == 0;
}

// One side, if a constant makes the other needless. `x && false` stays, since `x` may act.
inline Expr* without_constant_side(Logical& logical) {
  auto is_neutral = [&](Expr* side) {
    return side->is<Constant>() && is_zero(side) != logical.is_and;
  };
  if (is_neutral(logical.left)) return logical.right;
  return logical.left->is<Constant>() || is_neutral(logical.right) ? logical.left : &logical;
}

// A load or a store of an array's element, or null.
inline Operation* as_element(Expr* expr) {
  Operation* load = as_operation(expr, Op::kElement);
  return load ? load : as_operation(expr, Op::kSetElement);
}

inline bool reads(Expr& code, const Variable* local) {
  return any_node(code, [&](Expr& node) { return local_read_by(&node) == local; });
}

inline size_t times_read(Expr& code, const Variable* local) {
  size_t count = 0;
  for_each_node(code, [&](Expr& node) { count += local_read_by(&node) == local; });
  return count;
}

// Of two loads or stores.
inline bool is_same_element(const Strict& one, const Strict& other) {
  return is_same(one.operands[0], other.operands[0]) && is_same(one.operands[1], other.operands[1]);
}

inline bool has_element(Expr& tree) {
  return any_node(tree, [](Expr& node) { return as_element(&node) != nullptr; });
}

inline bool handles_arrays(Expr& tree) {
  return any_node(tree, [](Expr& node) { return node.type->kind == Type::kArray; });
}

// A jump, a check, or a call of the runtime for strings, copies or the outside world. The C
// compiler uses no vectors for a loop that has one.
inline bool may_leave_loop(const Expr& node) {
  const auto* operation = node.as<Operation>();
  if (!operation) return node.is<Jump>() || node.is<Return>();
  return is_check(operation->op) ||
         (operation->op > Op::kSetElement && operation->op < Op::kCheckReceiver);
}

inline bool is_index_check(Expr* expr) {
  return as_operation(expr, Op::kCheckIndex) || as_operation(expr, Op::kCheckBounds);
}

inline bool is_null_check(Expr* expr) {
  return as_operation(expr, Op::kCheckReceiver) || as_operation(expr, Op::kCheckObject) ||
         as_operation(expr, Op::kCheckArray);
}

}  // namespace t2c::core
