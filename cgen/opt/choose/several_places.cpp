// One test may set several places, such as a cost and how it was reached. Each gets a choice:
//
//     if (up < left) { d[j] = left; way[j] = 2; }      is_taken = up < left;
//     else { d[j] = up; way[j] = 3; }                  d[j] = max(up, left);
//                                                      way[j] = choose(is_taken, 2, 3);
//
// With no `else`, the other value is the place's old one, and the test may be in nested `if`s.
#include "cgen/opt/choices.h"
#include "cgen/opt/choose/best_choice.h"
#include "cgen/opt/choose/round.h"
#include "cgen/opt/copy.h"

namespace t2c::core {
namespace {

using Branches = std::vector<Branch>;

// One for each setter. The first has the declarations that lead the block. None, if it has more.
Branches parts_of(Expr& block) {
  List<Expr*> items = block.as<Block>()->items;
  const auto first = std::ranges::find_if_not(items, &Expr::is<Declare>);
  Branches parts;
  for (Expr* item : std::span(first, items.end())) {
    if (!sets_a_number(*item)) return {};
    parts.push_back({parts.empty() ? Exprs(items.begin(), first) : Exprs(), as_strict(*item)});
  }
  return parts;
}

// `n = n + 1`, where the loop has no other use for `n`.
bool is_only_a_count(const Round& round, Expr& statement) {
  const auto* step = statement.as<Assign>();
  return step && step_of(*step) && times_read(round.loop, step->variable) == 1;
}

size_t branches_in(Expr& code) {
  size_t count = 0;
  for_each_node(code, [&](Expr& node) { count += node.is<If>(); });
  return count;
}

// Not if it counts down, nor if a store might overwrite a fixed element. But hoist_elements.cpp
// deals with one that only a store along its own array can.
bool would_have_vectors_without(const Round& round, If& choice) {
  const std::optional<Count> count = count_of(round.loop, round.context.effects);
  auto is_stuck = [&](Expr& node) {
    const Operation* element = as_element(&node);
    return element && !round.context.hoistable_elements.contains(element) &&
           round.summary.never_changes(*round.values.meaning_of(element->operands[1]));
  };
  return count && count->step > 0 && branches_in(round.loop) == branches_in(choice) &&
         !any_node(round.loop, [&](Expr& node) { return may_leave_loop(node) || is_stuck(node); });
}

// Needless stores are worth their time only for vectors.
bool suits_one_side(const Round& round, If& choice, const Branches& then) {
  auto is_free = [&](const Branch& part) {
    if (!part.temporaries.empty()) return false;
    if (!part.is_store()) return is_only_a_count(round, *part.setter);
    return round.exists(*part.setter) &&
           std::ranges::all_of(part.setter->operands, [&](Expr* it) { return round.is_safe(*it); });
  };
  return std::ranges::all_of(then, is_free) && would_have_vectors_without(round, choice);
}

// One side's value is worked out after the other side's stores. So those must not move an index.
bool has_steady_indices(If& choice) {
  auto may_change = [&](Expr& part) {
    const Variable* local = local_read_by(&part);
    return as_element(&part) || part.is<Call>() ||
           (local && any_node(choice, [&](Expr& node) {
              return node.is<Assign>() && variable_set_by(node) == local;
            }));
  };
  return !any_node(choice, [&](Expr& node) {
    const Operation* element = as_element(&node);
    return element && any_node(*element->operands[1], may_change);
  });
}

// carry_elements.cpp hands one table's cell to the next round. A second would go through memory.
ptrdiff_t tables_read_back(const Round& round, const Branches& parts) {
  return std::ranges::count_if(parts, [&](const Branch& part) {
    return part.is_store() && any_node(round.loop, [&](Expr& node) {
             const Operation* load = as_operation(&node, Op::kElement);
             return load && is_same(load->operands[0], part.setter->operands[0]) &&
                    !round.is_same_element(*load, *part.setter);
           });
  });
}

bool suits_both_sides(const Round& round, If& choice, const Branches& then,
                      const Branches& otherwise) {
  auto match = [&](const Branch& one, const Branch& other) {
    return round.set_same_place(one, other) && round.may_run_anyway(one) &&
           round.may_run_anyway(other) && !is_better_guessed(round, choice, one);
  };
  return round.data.is_in(*choice.condition) && std::ranges::equal(then, otherwise, match) &&
         has_steady_indices(choice) && tables_read_back(round, then) < 2;
}

// Goes down nested `if`s with no `else`, while what stands on the way may be worked out in any
// case. Then `if (a) { t = x; if (b) ... }` can be `t = x; if (a & b) ...`.
If& innermost_of(const Round& round, If& outer) {
  const List<Expr*> items = outer.then->as<Block>()->items;
  If* inner = items.empty() || outer.otherwise ? nullptr : items.back()->as<If>();
  auto may_move = [&](Expr* each) {
    return is_temporary(each) && round.is_safe(*as_strict(*each)->operands[0]);
  };
  const bool suits = inner && !inner->otherwise && round.is_safe(*inner->condition) &&
                     std::all_of(items.begin(), items.end() - 1, may_move);
  return suits ? innermost_of(round, *inner) : outer;
}

// The declarations on the way are added to the items.
void unnest(const Context& context, If& outer, const If& innermost, Exprs& items) {
  const Builder at(context.program, outer.condition->span);
  while (outer.then != innermost.then) {
    const List<Expr*> branch = outer.then->as<Block>()->items;
    for (Expr* each : std::span(branch.begin(), branch.end() - 1))
      items.push_back(anywhere(context, each));
    const If& inner = *branch.back()->as<If>();
    outer.condition =
        at.operation(Op::kBoth, {outer.condition, anywhere(context, inner.condition)});
    outer.then = inner.then;
  }
}

}  // namespace

bool choose_for_several_places(Round& round, If& choice, Exprs& items) {
  const If& innermost = innermost_of(round, choice);
  const Branches then = parts_of(*innermost.then);
  const Branches otherwise = choice.otherwise ? parts_of(*choice.otherwise) : Branches();
  if (then.size() < 2 || std::ranges::none_of(then, &Branch::is_store)) return false;
  if (choice.otherwise ? !suits_both_sides(round, choice, then, otherwise)
                       : !suits_one_side(round, choice, then))
    return false;

  Context& context = round.context;
  unnest(context, choice, innermost, items);
  const Builder at(context.program, choice.span);
  Variable* is_taken = at.add_local(&round.function, "is_taken", &kBool);
  items.push_back(at.declare(is_taken, choice.condition));
  for (size_t i = 0; i < then.size(); ++i) {
    const Branch other = choice.otherwise ? otherwise[i] : Branch();
    for (const Branch* side : {&then[i], &other}) {
      for (Expr* temporary : side->temporaries) items.push_back(anywhere(context, temporary));
    }
    Expr* first = anywhere(context, then[i].value());
    Expr* second = anywhere(context, other.setter ? other.value() : round.old_value(then[i]));
    Expr* test = Copier(context.program, round.function).copy(*choice.condition);
    Expr* extreme =
        i == 0 && other.setter ? as_extreme(at, round.values, test, first, second) : nullptr;
    then[i].value() = extreme ? extreme : choice_of(at, at.read(is_taken), first, second);
    round.set_anyway(then[i]);
    items.push_back(then[i].setter);
  }
  return true;
}

}  // namespace t2c::core
