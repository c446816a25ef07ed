// One walk over each function. A test is cleared of suspicion only if its sides are ordinary values
// that have no variable, field or element in common.
#include "cgen/print/suspects.h"

#include <unordered_set>

#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

// Equal for two nodes that may read the same place, and null for a node that reads none.
const void* place_of(Expr& node) {
  if (const auto* read = node.as<Read>()) return read->variable;
  if (const auto* get = node.as<GetField>()) return get->field;
  const bool reads_array = as_operation(&node, Op::kElement) || as_operation(&node, Op::kLength);
  return reads_array ? as_strict(node)->operands[0]->type : nullptr;
}

// Adds the places that the value is made of. False if a C compiler may know more of its range.
bool is_ordinary(Expr& value, std::vector<const void*>& places) {
  if (const void* place = place_of(value)) return places.push_back(place), true;
  if (const auto* constant = value.as<Constant>())
    return constant->value != INT32_MIN && constant->value != INT32_MAX;
  const auto* operation = value.as<Operation>();
  if (!operation) return value.is<Call>();
  return wrapping(operation->op) <= Op::kNegate &&
         std::ranges::all_of(operation->operands,
                             [&](Expr* each) { return is_ordinary(*each, places); });
}

bool may_be_idle(Expr& left, Expr& right) {
  std::vector<const void*> ours, theirs;
  if (left.type == &kBool || !is_ordinary(left, ours) || !is_ordinary(right, theirs)) return true;
  if (ours.empty() && theirs.empty()) return !left.is<Call>() && !right.is<Call>();
  return std::ranges::find_first_of(ours, theirs) != ours.end();
}

bool may_be_idle(const Operation& operation) {
  List<Expr*> operands = operation.operands;
  if (is_comparison(operation.op)) return may_be_idle(*operands[0], *operands[1]);
  if (!is_check(operation.op)) return false;
  if (operands[0]->type->is_reference() && !place_of(*operands[0])) return true;
  if (operation.op == Op::kCheckIndex) return as_operation(operands[1], Op::kLength) != nullptr;
  return operation.op == Op::kCheckBounds &&
         (operands[2]->is<Constant>() || is_same(operands[1], operands[2]));
}

// As in `x < 1 && x > 2`.
bool may_be_idle(const Logical& logical) {
  // These are calls, to the C compiler.
  if (as_operation(logical.right, Op::kCovers) || as_operation(logical.right, Op::kHasIndex))
    return false;
  std::unordered_set<const void*> places;
  for_each_node(*logical.right, [&](Expr& node) { places.insert(place_of(node)); });
  places.erase(nullptr);
  Expr* nearest = logical.left->is<Logical>() ? logical.left->as<Logical>()->right : logical.left;
  return any_node(*nearest, [&](Expr& node) { return places.contains(place_of(node)); });
}

class Finder {
 public:
  Suspects run(const Program& program) {
    unread_.insert(program.globals.begin(), program.globals.end());
    for (const Function* function : program.functions) {
      if (function->is_dispatcher()) {
        found_.has_unread_parameters |= function->targets.empty();
        continue;
      }
      unread_.insert(function->parameters.begin(), function->parameters.end());
      visit(*function->body, nullptr);
      for (const Variable* each : function->parameters)
        found_.has_unread_parameters |= unread_.erase(each) > 0;
    }
    found_.has_unread_variables |= !unread_.empty();
    return found_;
  }

 private:
  // To read a variable only for its own next value is not to use it.
  void visit(Expr& node, const Variable* being_set) {
    if (const auto* read = node.as<Read>()) {
      if (read->variable != being_set) unread_.erase(read->variable);
    } else if (const auto* declare = node.as<Declare>()) {
      found_.has_unread_variables |= !unread_.insert(declare->variable).second;
    } else if (const auto* assign = node.as<Assign>()) {
      being_set = assign->variable;
      Expr* value = assign->operands[0];
      while (as_operation(value, Op::kCast)) value = as_strict(*value)->operands[0];
      found_.has_self_assignment |= place_of(*value) == being_set;
    } else if (const auto* loop = node.as<Loop>()) {
      found_.has_for_loops |= loop->step != nullptr;
    } else if (const auto* operation = node.as<Operation>()) {
      found_.has_idle_tests = found_.has_idle_tests || may_be_idle(*operation);
    } else if (const auto* logical = node.as<Logical>()) {
      found_.has_idle_tests = found_.has_idle_tests || may_be_idle(*logical);
    }
    for_each_child(node, [&](Expr* child) { visit(*child, being_set); });
  }

  Suspects found_;
  std::unordered_set<const Variable*> unread_;
};

}  // namespace

Suspects find_suspects(const Program& program) { return Finder().run(program); }

}  // namespace t2c::core
