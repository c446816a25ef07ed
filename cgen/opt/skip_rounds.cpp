// A search does nothing in most of its rounds: it seeks the nearest town, an unvisited neighbour or
// an equal key. Since those rounds change nothing, the tests of many can be made at once, with
// vectors. So now and then the loop looks ahead, and leaps over a stretch in which no test holds:
//
//     for (; v < n; v++) {
//       if (--until_look == 0) {
//         until_look = 32;
//         if (the next 32 rounds exist, and their checks would pass) {
//           hits = the number of those in which d[ahead] < best;
//           if (hits == 0) { v += 31; until_look = 1; }
//         }
//       }
//       if (d[v] < best) { best = d[v]; nearest = v; }
//     }
#include "cgen/opt/insert_statement.h"
#include "cgen/opt/look_ahead.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 300;  // nodes
constexpr int32_t kStretch = 32;      // rounds; GCC would unroll 16, and then use no vectors
constexpr int32_t kFirstLook = 12;    // a search that ends soon should not pay for one

// Vectors are quick to load only from elements that stand side by side.
bool reads_side_by_side(Loop& look, const Variable* counter) {
  bool walks = false, leaps = false;
  for_each_node(*look.body, [&](Expr& node) {
    const Operation* element = as_element(&node);
    if (!element) return;
    walks |= reads(*element->operands[1], counter);
    leaps |= any_node(*element->operands[1], [&](Expr& part) {
      return as_operation(&part, Op::kMultiplyExact) && reads(part, counter);
    });
  });
  return walks && !leaps;
}

class Skipper {
 public:
  Skipper(Context& context, Function& function, Loop& loop, const Look& look)
      : guard_(context, function, loop), at_(guard_.build), loop_(loop), look_(look) {
    guard_.build = guard_.build.at(loop.test->span);  // the body's comments are not for this code
  }

  // Gives the declaration that must stand before the loop, or null if the loop stays as it is.
  Expr* run() {
    Variable* stop = guard_.declare("stop", add(Op::kAdd, look_.counter, kStretch));
    guard_.require(at_.operation(Op::kCovers, {guard_.portable(*look_.end), at_.read(look_.counter),
                                               at_.integer(0), at_.integer(kStretch)}));
    Variable* hits = new_local("hits");
    Loop* count = count_hits(hits, stop);
    if (!count) return nullptr;

    Variable* until_look = new_local("until_look");
    Expr* leap = at_.block({step(look_.counter, kStretch - 1), set(until_look, 1)});
    Exprs look = guard_.only_if({at_.declare(hits, at_.integer(0)),
                                 at_.declare(look_.ahead, at_.read(look_.counter)), count,
                                 when_zero(hits, leap)});
    look.insert(look.begin(), set(until_look, kStretch));

    List<Expr*>& round = loop_.body->as<Block>()->items;
    Exprs items = {step(until_look, -1), when_zero(until_look, at_.block(look))};
    items.insert(items.end(), round.begin(), round.end());
    round = List(at_.arena(), items);
    return at_.declare(until_look, at_.integer(kFirstLook));
  }

 private:
  // Null if its checks cannot be made beforehand, or it would not use vectors.
  Loop* count_hits(Variable* hits, Variable* stop) {
    Exprs items = look_.statements;
    items.push_back(at_.assign(
        hits, at_.operation(Op::kAddExact, {at_.read(hits), at_.as_int(look_.does_something)})));
    Loop* count = at_.loop();
    count->test = at_.operation(Op::kLess, {at_.read(look_.ahead), at_.read(stop)});
    count->body = at_.block(items);
    count->step = at_.block({step(look_.ahead, 1)});

    auto is_row = [](Expr& node) { return as_element(&node) && node.type->is_reference(); };
    if (any_node(*count, is_row)) hold_fixed_values(*count, guard_);
    const Stretch stretch = {count, look_.ahead, at_.read(look_.counter), at_.read(stop)};
    const bool suits = take_over_checks(stretch, guard_) && reads_side_by_side(*count, look_.ahead);
    return suits ? count : nullptr;
  }

  Variable* new_local(std::string_view name) const {
    return at_.add_local(&guard_.function, name, &kInt);
  }

  Expr* add(Op op, Variable* variable, int32_t amount) const {
    return at_.operation(op, {at_.read(variable), at_.integer(amount)});
  }

  Expr* step(Variable* variable, int32_t amount) const {
    const Op op = amount < 0 ? Op::kSubtractExact : Op::kAddExact;
    return at_.assign(variable, add(op, variable, std::abs(amount)));
  }

  Expr* set(Variable* variable, int32_t value) const {
    return at_.assign(variable, at_.integer(value));
  }

  Expr* when_zero(Variable* variable, Expr* then) const {
    Expr* test = at_.operation(Op::kEqual, {at_.read(variable), at_.integer(0)});
    return at_.choice(test, then, nullptr);
  }

  Guard guard_;
  const Builder& at_;
  Loop& loop_;
  const Look& look_;
};

// The declaration that a loop needs before it, if it now looks ahead.
Expr* skip_in(Loop& loop, Context& context, Function& function) {
  if (node_count(loop) > kLargestLoop || !has_element(loop)) return nullptr;
  const std::optional<Look> look = look_ahead_in(loop, context, function);
  if (!look) return nullptr;
  const auto* end = look->end->as<Constant>();
  if (end && end->value < 2 * kStretch) return nullptr;
  return Skipper(context, function, loop, *look).run();
}

// True if there is any loop in the code.
bool skip_within(Expr& code, Context& context, Function& function, bool is_in_loop) {
  auto* block = code.as<Block>();
  std::vector<Loop*> innermost;
  bool has_loop = code.is<Loop>();
  for_each_child(code, [&](Expr* child) {
    if (child->type != &kVoid || is_checked_copy(*child, code)) return;
    auto* loop = child->as<Loop>();
    const bool has_inner =
        skip_within(loop ? *loop->body : *child, context, function, is_in_loop || loop);
    if (block && loop && !has_inner) innermost.push_back(loop);
    has_loop |= has_inner || loop;
  });
  for (Loop* loop : innermost) {
    Expr* start = skip_in(*loop, context, function);
    if (!start) continue;
    insert_statement(context, *block, std::ranges::find(block->items, loop) - block->items.begin(),
                     start);
    context.advice[&function].repeats_vector_loop |= is_in_loop;
  }
  return has_loop;
}

}  // namespace

void skip_rounds(Context& context, Function& function) {
  constexpr size_t kLargestFunction = 5000;  // nodes; each insertion copies its block
  if (context.calls.of[&function].size <= kLargestFunction)
    skip_within(*function.body, context, function, false);
}

}  // namespace t2c::core
