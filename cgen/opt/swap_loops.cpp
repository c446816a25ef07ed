// The textbook's product of matrices walks down a column, which is slow and has no vectors. With
// its two inner loops swapped (swap/nest.h shows them), it walks along rows, and the sums gather in
// the cells for which they are meant:
//
//     for each column: c[i * n + column] = 0
//     for each row, for each column: c[i * n + column] += a[i * n + row] * b[row * n + column]
//
// A guard shows that no check would fail, and that `c` is neither `a` nor `b`. The last column is
// left to the loop as it was, which so gives every local its final value.
#include "cgen/opt/passes.h"
#include "cgen/opt/replace_loops.h"
#include "cgen/opt/swap/nest.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 300;  // nodes
constexpr int32_t kFewestColumns = 16;

class Swapper {
 public:
  Swapper(Guard& guard, const Nest& nest)
      : guard_(guard), at_(guard.build.at(nest.outer.end->span.start())), nest_(nest) {}

  // The statements to put before the loop, or none.
  Exprs run() {
    guard_.require(at_.operation(Op::kCovers, {guard_.portable(*nest_.outer.end), first_column(),
                                               at_.integer(0), at_.integer(kFewestColumns)}));
    for (Expr* other : nest_.other_arrays) {
      guard_.require(at_.operation(
          Op::kNotEqual, {guard_.portable(*nest_.cell->operands[0]), guard_.portable(*other)}));
    }
    if (!covers_column(first_column()) || !covers_column(last_column())) return {};

    Exprs fast;
    const Exprs after = only_stores_sum() ? Exprs() : nest_.after;
    Exprs each_row;
    if (!add_walk(nest_.before, fast) || !add_walk(nest_.within, each_row)) return {};
    add_count(nest_.inner.counter, nest_.inner_start, nest_.inner.end, each_row, fast);
    if (!add_walk(after, fast)) return {};
    fast.push_back(at_.assign(nest_.outer.counter, last_column()));
    return guard_.only_if(fast);
  }

 private:
  Expr* first_column() const { return at_.read(nest_.outer.counter); }
  Expr* last_column() const { return at_.plus(guard_.portable(*nest_.outer.end), -1); }

  Expr* check_of_cell() const {
    const List<Expr*> place = nest_.cell->operands;
    return at_.operation(Op::kCheckIndex, {guard_.copy(*place[0]), guard_.copy(*place[1])});
  }

  // Has the guard vouch for the checks of this round, as it would for a loop that is split.
  bool covers_column(Expr* column) {
    Exprs all = {check_of_cell()};
    for (const Exprs* part : {&nest_.before, &nest_.within, &nest_.after})
      all.insert(all.end(), part->begin(), part->end());
    Copier round(at_.program(), guard_.function);
    round.substitute(nest_.outer.counter, column);
    Exprs statements;
    for (Expr*& each : all) each = round.copy(*each);
    Loop* loop =
        add_count(nest_.inner.counter, nest_.inner_start, nest_.inner.end, all, statements);
    return take_over_checks({loop, last_step(*loop)->variable, nest_.inner_start, nest_.inner.end},
                            guard_);
  }

  bool only_stores_sum() const {
    return nest_.sum && local_read_by(nest_.cell->operands[2]) == nest_.sum &&
           std::all_of(nest_.after.begin(), nest_.after.end() - 1, is_movable_check);
  }

  // Adds a loop that does this part of the round for each column.
  bool add_walk(const Exprs& part, Exprs& statements) {
    if (std::ranges::all_of(part, is_movable_check)) return true;
    Expr* body = guard_.copy(*at_.block(part));
    keep_sum_in_cell(body);
    Exprs round = {check_of_cell()};
    std::ranges::copy(body->as<Block>()->items, std::back_inserter(round));
    Loop* loop = add_count(nest_.outer.counter, first_column(), last_column(), round, statements);
    const Stretch columns = {loop, last_step(*loop)->variable, first_column(), last_column()};
    return drop_checks(columns, guard_.context, guard_.function);
  }

  void keep_sum_in_cell(Expr*& code) const {
    for_each_child(*code, [this](Expr*& child) { keep_sum_in_cell(child); });
    const bool is_set = variable_set_by(*code) == nest_.sum;
    if (!nest_.sum || (!is_set && local_read_by(code) != nest_.sum)) return;
    Exprs operands = {guard_.copy(*nest_.cell->operands[0]), guard_.copy(*nest_.cell->operands[1])};
    if (is_set) operands.push_back(as_strict(*code)->operands[0]);
    code = at_.at(code->span).operation(is_set ? Op::kSetElement : Op::kElement, operands);
  }

  // The loop has a counter of its own, which takes the place of `old` in the round.
  Loop* add_count(const Variable* old, Expr* start, Expr* end, Exprs round, Exprs& statements) {
    const std::string_view name = old == nest_.outer.counter ? "column" : "row";
    Variable* counter = at_.add_local(&guard_.function, name, &kInt);
    rename_local(round, old, counter);
    round.push_back(
        at_.assign(counter, at_.operation(Op::kAddExact, {at_.read(counter), at_.integer(1)})));
    Loop* loop = at_.loop();
    loop->test = at_.operation(Op::kLess, {at_.read(counter), guard_.portable(*end)});
    loop->body = at_.block(round);
    statements.insert(statements.end(), {at_.declare(counter, guard_.portable(*start)), loop});
    return loop;
  }

  Guard& guard_;
  Builder at_;  // with no extent, or the first new loop would get all the comments
  const Nest& nest_;
};

Exprs swapped(Loop& loop, Context& context, Function& function) {
  if (!has_walk_down_a_column(loop) || node_count(loop) > kLargestLoop) return {};
  Guard guard(context, function, loop);
  const std::optional<Nest> nest = nest_of(loop, guard);
  return nest ? Swapper(guard, *nest).run() : Exprs();
}

void swap_within(Expr& code, Context& context, Function& function) {
  for_each_child(code, [&](Expr* child) {
    if (child->type == &kVoid) swap_within(*child, context, function);
  });
  replace_loops_in(code, context.program.arena, [&](Loop& loop, Exprs& items) {
    const Exprs fast = swapped(loop, context, function);
    context.advice[&function].repeats_vector_loop |= !fast.empty();
    items.insert(items.end(), fast.begin(), fast.end());
    items.push_back(&loop);
  });
}

}  // namespace

void swap_loops(Context& context, Function& function) {
  swap_within(*function.body, context, function);
}

}  // namespace t2c::core
