// An element exists on both sides of a test if the test itself always reads it, or if the guard of
// a split loop has covered it.
#include "cgen/opt/choose/round.h"

#include "cgen/opt/choices.h"
#include "cgen/opt/copy.h"

namespace t2c::core {

bool sets_a_number(Expr& statement) {
  const bool sets = statement.is<Assign>() ? !variable_set_by(statement)->is_global()
                                           : as_operation(&statement, Op::kSetElement) != nullptr;
  return sets && as_strict(statement)->operands.back()->type == &kInt;
}

bool is_temporary(const Expr* statement) {
  const Variable* local = statement->is<Declare>() ? variable_set_by(*statement) : nullptr;
  return local && (local->storage == Variable::kTemporary || !local->type->is_reference());
}

Branch Round::branch_of(Expr* block) const {
  if (!block || block->as<Block>()->items.empty()) return {};
  List<Expr*> items = block->as<Block>()->items;
  Branch branch = {{items.begin(), items.end() - 1}, as_strict(*items.back())};
  const bool fits =
      sets_a_number(*items.back()) && std::ranges::all_of(branch.temporaries, is_temporary);
  return fits ? branch : Branch();
}

bool Round::is_fixed(Expr& test) const {
  return !any_node(test, [this](Expr& node) {
    const auto* operation = node.as<Operation>();
    if (operation && (is_comparison(operation->op) || operation->op == Op::kNot)) return false;
    return !node.is<Logical>() && !summary.is_invariant(node);
  });
}

bool Round::is_same_element(const Strict& one, const Strict& other) const {
  return values.are_same(one.operands[0], other.operands[0]) &&
         values.are_same(one.operands[1], other.operands[1]);
}

bool Round::set_same_place(const Branch& one, const Branch& other) const {
  return variable_set_by(*one.setter) == variable_set_by(*other.setter) &&
         (!one.is_store() || is_same_element(*one.setter, *other.setter));
}

void Round::start_on(Expr*& test) {
  seen_.clear();
  join_tests(test);
}

void Round::join_tests(Expr*& test) {
  if (Operation* negation = as_operation(test, Op::kNot)) return join_tests(negation->operands[0]);
  auto* logical = test->as<Logical>();
  if (!logical) return note_elements(*test);
  join_tests(logical->left);
  const bool suits =
      data.is_in(*logical->left) || (is_fixed(*logical->left) && data.is_in(*logical->right));
  if (logical->left->is<Logical>() || !suits || !are_parts_safe(*logical->right)) return;
  anywhere(context, logical->right);
  test = without_jumps(Builder(context.program), test);
}

bool Round::are_parts_safe(Expr& test) const {
  const auto* logical = test.as<Logical>();
  if (!logical) return is_safe(test);
  return are_parts_safe(*logical->left) && are_parts_safe(*logical->right);
}

void Round::note_elements(Expr& expr) {
  Strict* strict = as_strict(expr);
  if (!strict) return;
  if (as_operation(&expr, Op::kElement)) seen_.push_back(strict);
  for (Expr* operand : strict->operands) note_elements(*operand);
}

bool Round::exists(const Strict& element) const {
  auto is_this = [&](const Strict* each) { return is_same_element(*each, element); };
  return context.covered_elements.contains(&element) || std::ranges::any_of(seen_, is_this);
}

bool Round::is_safe(Expr& value) const {
  constexpr size_t kLargestValue = 60;  // nodes
  auto is_there = [this](const Operation& element) { return exists(element); };
  return node_count(value) <= kLargestValue && is_harmless(context, value, is_there);
}

bool Round::may_run_anyway(const Branch& branch) const {
  auto has_safe_value = [this](Expr* setter) {
    return is_safe(*as_strict(*setter)->operands.back());
  };
  return branch.setter && has_safe_value(branch.setter) &&
         std::ranges::all_of(branch.temporaries, has_safe_value);
}

Expr* Round::old_value(const Branch& branch) {
  Builder at(context.program, branch.setter->span);
  if (!branch.is_store()) return at.read(variable_set_by(*branch.setter));
  List<Expr*> place = branch.setter->operands;
  if (!exists(*branch.setter) || !is_safe(*place[0]) || !is_safe(*place[1])) return nullptr;
  Copier copier(context.program, function);
  Expr* element = at.operation(Op::kElement, {copier.copy(*place[0]), copier.copy(*place[1])});
  if (context.covered_elements.contains(branch.setter)) context.covered_elements.insert(element);
  return element;
}

void Round::set_anyway(const Branch& branch) const {
  if (branch.is_store() && !context.covered_elements.contains(branch.setter))
    anywhere(context, branch.setter->operands[1]);
}

}  // namespace t2c::core
