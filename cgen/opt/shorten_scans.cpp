// A scan only moves a cursor, as the two in a quicksort's partition do. Where each goes on from
// where the last one stopped, most end after a step or two, and the processor cannot guess when. So
// the first four tests are made at once, with no branch. The loop then seldom has more to do:
//
//     if (the next four elements exist && a[i] != p)
//       i += count_leading(a[i] < p, a[i + 1] < p, a[i + 2] < p, a[i + 3] < p);
//     while (a[i] < p) i++;
#include "cgen/analysis/guesses.h"
#include "cgen/opt/choices.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/replace_loops.h"
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestOuterLoop = 400;  // nodes
constexpr size_t kLargestTest = 40;
constexpr int32_t kTests = 4;

// The loop's only statement, if that moves a local by one. Or else null.
const Assign* lone_step(Loop& loop) {
  const Assign* step = last_step(loop);
  const size_t count =
      loop.body->as<Block>()->items.size() + (loop.step ? loop.step->as<Block>()->items.size() : 0);
  const bool suits = step && count == 1 && !step->variable->is_global() &&
                     std::abs(step_of(*step).value_or(0)) == 1;
  return suits ? step : nullptr;
}

// Not so in a search, which starts afresh and may go far.
bool only_steps(Loop& outer, const Variable* cursor) {
  return !any_node(outer, [&](Expr& node) {
    return variable_set_by(node) == cursor && (!node.is<Assign>() || !step_of(*node.as<Assign>()));
  });
}

class Shortener {
 public:
  Shortener(Context& context, Function& function, Loop& scan, const Assign& step)
      : guard_(context, function, scan),
        scan_(scan),
        cursor_(step.variable),
        rises_(step_of(step) == 1) {
    guard_.build = guard_.build.at(scan.test->span);
  }

  // The statements to put before the scan, or none.
  Exprs run() {
    if (node_count(*scan_.test) > kLargestTest || !ordering_in(*scan_.test)) return {};
    Expr* test = guard_.portable(*scan_.test);
    if (!take_over_checks(test)) return {};
    test = without_jumps(at(), test);
    auto exists = [this](const Operation& element) { return require(element); };
    if (!is_harmless(guard_.context, *test, exists)) return {};
    for_each_node(*test, [this](Expr& node) {  // the guard has made these sums exact
      auto* next = is_at_cursor(&node) ? as_strict(node)->operands[1]->as<Operation>() : nullptr;
      if (next) next->op = rises_ ? Op::kAddExact : Op::kSubtractExact;
    });
    Operation& ordering = *ordering_in(*test);
    require_unequal(ordering);
    Exprs statements = name_limit(ordering);

    Exprs tests;
    for (int32_t steps = 0; steps < kTests; ++steps) {
      Copier copier(at().program(), guard_.function);
      if (steps > 0) copier.substitute(cursor_, moved_by(at().integer(steps)));
      tests.push_back(copier.copy(*test));
    }
    Expr* count = at().operation(Op::kCountLeading, tests);
    statements.push_back(at().assign(cursor_, moved_by(count)));
    return guard_.only_if(statements);
  }

 private:
  const Builder& at() const { return guard_.build; }

  Expr* moved_by(Expr* steps) const {
    return at().operation(rises_ ? Op::kAddExact : Op::kSubtractExact, {at().read(cursor_), steps});
  }

  // Of an index that is the cursor, or the next step from it, as at the top of a stack.
  std::optional<int32_t> distance_from_cursor(Expr* index) const {
    if (local_read_by(index) == cursor_) return 0;
    const auto* sum = index->as<Operation>();
    const bool is_next = sum && wrapping(sum->op) == (rises_ ? Op::kAdd : Op::kSubtract) &&
                         local_read_by(sum->operands[0]) == cursor_ &&
                         is_same(sum->operands[1], at().integer(1));
    return is_next ? std::optional(rises_ ? 1 : -1) : std::nullopt;
  }

  bool is_at_cursor(Expr* value) const {
    const Operation* element = as_operation(value, Op::kElement);
    return element && distance_from_cursor(element->operands[1]);
  }

  // The last comparison of the element at the cursor with an unknown number, or null.
  Operation* ordering_in(Expr& test) const {
    Operation* found = nullptr;
    for_each_node(test, [&](Expr& node) {
      Operation* ordering = last_ordering(&node);
      if (ordering && (is_at_cursor(ordering->operands[0]) || is_at_cursor(ordering->operands[1])))
        found = ordering;
    });
    return found;
  }

  // Among equal keys each scan stops at once, and that is guessed well.
  void require_unequal(const Operation& ordering) {
    if (ordering.op != Op::kLess && ordering.op != Op::kGreater) return;
    guard_.require(at().operation(
        Op::kNotEqual, {guard_.copy(*ordering.operands[0]), guard_.copy(*ordering.operands[1])}));
  }

  // So that it is not written four times. Gives its declaration, if it needs one.
  Exprs name_limit(Operation& ordering) const {
    Expr*& limit = ordering.operands[is_at_cursor(ordering.operands[0]) ? 1 : 0];
    if (limit->is<Read>() || reads(*limit, cursor_)) return {};
    Variable* local = at().add_local(&guard_.function, "limit", &kInt);
    return {at().declare(local, std::exchange(limit, at().read(local)))};
  }

  // False if the guard cannot vouch for one.
  bool take_over_checks(Expr*& test) {
    if (auto* logical = test->as<Logical>())
      return take_over_checks(logical->left) && take_over_checks(logical->right);
    const auto* list = test->as<Block>();
    if (!list) return true;
    const bool may_go = std::all_of(list->items.begin(), list->items.end() - 1, [this](Expr* item) {
      return is_index_check(item) && require(*item->as<Operation>());
    });
    test = list->items.back();
    return may_go && take_over_checks(test);
  }

  // Has the guard ask for this element: one at the cursor, or a fixed one such as the pivot.
  bool require(const Operation& element) {
    Expr *array = element.operands[0], *index = element.operands[1];
    if (!local_read_by(array)) return false;
    if (const std::optional<int32_t> distance = distance_from_cursor(index)) {
      const int32_t first = *distance + (rises_ ? 0 : 1 - kTests);
      guard_.require(
          at().operation(Op::kCovers, {guard_.length_of(*array), at().read(cursor_),
                                       at().integer(first), at().integer(first + kTests)}));
      return true;
    }
    if (reads(*index, cursor_) || !is_harmless(guard_.context, *index, no_element)) return false;
    guard_.require(guard_.is_index(*array, *index));
    return true;
  }

  Guard guard_;
  Loop& scan_;
  Variable* cursor_;
  bool rises_;
};

void visit(Expr& code, Loop* outer, Context& context, Function& function) {
  auto shorten = [&](Loop& scan, Exprs& items) {
    const Assign* step = lone_step(scan);
    if (step && only_steps(*outer, step->variable)) {
      const Exprs start = Shortener(context, function, scan, *step).run();
      items.insert(items.end(), start.begin(), start.end());
    }
    items.push_back(&scan);
  };
  if (outer) replace_loops_in(code, context.program.arena, shorten);
  if (code.is<Loop>()) outer = node_count(code) <= kLargestOuterLoop ? code.as<Loop>() : nullptr;
  for_each_child(code, [&](Expr* child) {
    if (child->type == &kVoid) visit(*child, outer, context, function);
  });
}

}  // namespace

void shorten_scans(Context& context, Function& function) {
  visit(*function.body, nullptr, context, function);
}

}  // namespace t2c::core
