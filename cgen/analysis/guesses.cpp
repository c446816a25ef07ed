// A wrong answer here costs only time. It goes by what the branches assign, and by where those
// variables are used in the loop.
#include "cgen/analysis/guesses.h"

#include <span>

#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

template <class Test>
bool has_statement(Expr* branch, Test test) {
  return branch && std::ranges::any_of(branch->as<Block>()->items, test);
}

Expr* last_part_of(Expr* test) {
  if (auto* logical = test->as<Logical>()) return last_part_of(logical->right);
  if (auto* list = test->as<Block>())
    return list->items.empty() ? test : last_part_of(list->items.back());
  if (auto* exit = test->as<Return>(); exit && exit->value) return last_part_of(exit->value);
  const Operation* negation = as_operation(test, Op::kNot);
  return negation ? last_part_of(negation->operands[0]) : test;
}

// The comparison that a comparator returns, or null.
Operation* ordering_given_by(const Expr& node) {
  Expr* body = node.type == &kBool ? small_body_called_by(node) : nullptr;
  return body ? last_ordering(body) : nullptr;
}

// The indices of the elements that a node reads or stores, by itself or through a comparator.
std::span<Expr*> indices_in(Expr& node) {
  if (Operation* element = as_element(&node)) return {&element->operands[1], 1};
  Operation* ordering = ordering_given_by(node);
  if (!ordering || !has_element(*ordering)) return {};
  return {as_strict(node)->operands.begin(), as_strict(node)->operands.end()};
}

// By itself, or through a function such as `left(i)`.
bool doubles(Expr& value, bool looks_into_calls = true) {
  return any_node(value, [&](Expr& node) {
    if (Expr* body = small_body_called_by(node)) return looks_into_calls && doubles(*body, false);
    const auto* operation = node.as<Operation>();
    if (!operation) return false;
    auto is_two = [](Expr* each) {
      return each->is<Constant>() && each->as<Constant>()->value == 2;
    };
    const List<Expr*> sides = operation->operands;
    return wrapping(operation->op) == Op::kMultiply
               ? std::ranges::any_of(sides, is_two)
               : wrapping(operation->op) == Op::kAdd && is_same(sides[0], sides[1]);
  });
}

bool looks_into_an_array(Expr& value) {
  return any_node(value, [](Expr& node) { return !indices_in(node).empty(); });
}

}  // namespace

Strict* last_ordering_or_comparator(Expr* test) {
  Expr* last = last_part_of(test);
  return ordering_given_by(*last) ? as_strict(*last) : last_ordering(last);
}

Operation* last_ordering(Expr* test) {
  auto* operation = last_part_of(test)->as<Operation>();
  if (!operation) return nullptr;
  const bool orders = operation->op >= Op::kLess && is_comparison(operation->op);
  return orders && std::ranges::none_of(operation->operands, &Expr::is<Constant>) ? operation
                                                                                  : nullptr;
}

Guesses::Guesses(Expr& repeated, const std::vector<Variable*>& parameters)
    : jumping_(parameters.begin(), parameters.end()) {
  for_each_node(repeated, [this](Expr& node) {
    if (node.is<Declare>()) declared_.insert(variable_set_by(node));
    if (const Variable* variable = variable_set_by(node))
      values_[variable].push_back(as_strict(node)->operands[0]);
    if (const auto* assign = node.as<Assign>(); assign && !step_of(*assign))
      jumping_.insert(assign->variable);
    for (Expr* index : indices_in(node))
      for_each_node(*index, [this](Expr& part) { in_indices_.insert(local_read_by(&part)); });
  });
}

// The locals that the value is worked out from, directly or not.
void Guesses::add_sources(Expr& value, Variables& sources) const {
  for_each_node(value, [&](Expr& node) {
    const Variable* local = local_read_by(&node);
    if (!local || !sources.insert(local).second || !values_.contains(local)) return;
    for (Expr* earlier : values_.at(local)) add_sources(*earlier, sources);
  });
}

bool Guesses::comes_from_an_array(Expr& value) const {
  auto found = values_.find(local_read_by(&value));
  if (found == values_.end()) return has_element(value);
  return std::ranges::any_of(found->second, [](Expr* each) { return has_element(*each); });
}

bool Guesses::is_doubled(const Variables& locals) const {
  return std::ranges::any_of(locals, [this](const Variable* local) {
    return values_.contains(local) &&
           std::ranges::any_of(values_.at(local), [](Expr* each) { return doubles(*each); });
  });
}

// A bisection needs no array: it may seek a root.
bool Guesses::has_a_midpoint(Expr& value) const {
  auto halves = [](Expr& node) {
    return constant_divisor_of(&node) == 2 && as_strict(node)->operands[0]->is<Operation>();
  };
  return any_node(value, [&](Expr& node) {
    const auto found = values_.find(local_read_by(&node));
    return found != values_.end() &&
           std::ranges::any_of(found->second, [&](Expr* each) { return any_node(*each, halves); });
  });
}

// A test of several parts may be worked out beforehand, in up to so many flags.
Strict* Guesses::ordering_behind(Expr* test, int flags) const {
  const Variable* flag = local_read_by(test);
  if (flags == 0 || !declared_.contains(flag)) return last_ordering_or_comparator(test);
  Strict* last = nullptr;
  for (Expr* value : values_.at(flag)) {
    if (Strict* ordering = ordering_behind(value, flags - 1)) last = ordering;
  }
  return last;
}

bool Guesses::steps_an_index(Expr* branch) const {
  return has_statement(branch, [this](Expr* statement) {
    const auto* assign = statement->as<Assign>();
    return assign && step_of(*assign) && in_indices_.contains(assign->variable);
  });
}

// The last `if (a[m] < a[r]) m = r` of a round that starts `m` afresh. An earlier one compares a
// child with its parent, and a sinking parent seldom wins.
bool Guesses::picks_a_child(const If& choice, Strict& ordering) const {
  auto is_index = [&](const Variable* local) {
    return local && any_node(ordering, [&](Expr& node) {
             return std::ranges::count(indices_in(node), local, local_read_by) > 0;
           });
  };
  return has_statement(choice.then, [&](Expr* statement) {
    const Variable* best = statement->is<Assign>() ? variable_set_by(*statement) : nullptr;
    return is_index(best) && declared_.contains(best) &&
           values_.at(best).back() == as_strict(*statement)->operands[0];
  });
}

Guesses::FarElement Guesses::far_element(Expr& test) const {
  FarElement found;
  for_each_node(*ordering_behind(&test), [&](Expr& node) {
    const Operation* element = as_element(&node);
    if (!element || found.is_in_heap) return;
    Variables sources;
    add_sources(*element->operands[1], sources);
    if (std::ranges::none_of(sources, [this](auto* each) { return jumping_.contains(each); }))
      return;
    auto is_set = [this](Expr& part) { return values_.contains(local_read_by(&part)); };
    found = {element, doubles(*element->operands[1]) || is_doubled(sources),
             !any_node(*element->operands[0], is_set)};
  });
  return found;
}

const Variable* Guesses::key_sought_by(If& choice) const {
  const Strict* ordering = ordering_behind(choice.condition);
  if (!ordering || !ordering->is<Operation>()) return nullptr;
  Expr* left = ordering->operands[0];
  Expr* right = ordering->operands[1];
  if (has_a_midpoint(*left)) return local_read_by(right);
  return has_a_midpoint(*right) ? local_read_by(left) : nullptr;
}

bool Guesses::are_poor_for(If& choice) const {
  Strict* ordering = ordering_behind(choice.condition);
  auto is_data = [this](Expr* operand) {
    return comes_from_an_array(*operand) || has_a_midpoint(*operand);
  };
  if (!ordering ||
      (!looks_into_an_array(*ordering) && std::ranges::none_of(ordering->operands, is_data)))
    return false;

  auto sets_a_record = [&](Expr* statement) {
    return statement->is<Assign>() && indices_in(*ordering).empty() &&
           std::ranges::any_of(ordering->operands, [&](Expr* each) {
             return local_read_by(each) == variable_set_by(*statement);
           });
  };
  if (!choice.otherwise) {
    return (steps_an_index(choice.then) || picks_a_child(choice, *ordering)) &&
           !has_statement(choice.then, sets_a_record);
  }

  Variables sources;
  add_sources(*ordering, sources);
  auto steers = [&](Expr* branch) {
    return steps_an_index(branch) || has_statement(branch, [&](Expr* statement) {
             return statement->is<Assign>() && sources.contains(variable_set_by(*statement));
           });
  };
  return steers(choice.then) && steers(choice.otherwise);
}

}  // namespace t2c::core
