// A search does nothing in most of its rounds: it seeks the nearest town, an unvisited neighbour or
// an equal key. Since those rounds change nothing, the tests of many can be made at once, with
// vectors. So now and then the loop looks ahead, and leaps over a stretch in which no test holds:
//
//     for (; v < n; v++) {
//       if (v == next_look) {
//         next_look = v + 32;
//         if (the next 32 rounds exist, and their checks would pass) {
//           hits = the number of those in which d[ahead] < best;
//           if (hits == 0) v += 31;
//           else if (hits <= 4) { v = the first of them; next_look = v + 1; }
//         }
//       }
//       if (d[v] < best) { best = d[v]; nearest = v; }
//     }
#include "cgen/opt/look_ahead.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 300;  // nodes
constexpr int32_t kStretch = 32;      // rounds; GCC would unroll 16, and then use no vectors
constexpr int32_t kFewHits = 4;       // each of them costs two looks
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

// A leap must not land on a round at which the loop's own test would stop it.
bool may_end_at_a_hit(Loop& loop) {
  auto leaves = [](Expr& node) { return node.is<Jump>() || node.is<Return>(); };
  return loop.test->is<Logical>() || any_node(*loop.body, leaves);
}

class Skipper {
 public:
  Skipper(Context& context, Function& function, Loop& loop, const Look& look)
      : guard_(context, function, loop), at_(guard_.build), loop_(loop), look_(look) {
    guard_.build = guard_.build.at(loop.test->span);  // the body's comments are not for this code
  }

  // Gives the declaration that must stand before the loop, or null if the loop stays as it is.
  Expr* run(Expr* start) {
    Variable* next_look = new_local("next_look");
    guard_.require(at_.operation(Op::kCovers, {guard_.portable(*look_.end), counter(),
                                               at_.integer(0), at_.integer(kStretch)}));
    Variable* hits = new_local("hits");
    Loop* count = count_hits(hits, next_look);
    if (!count) return nullptr;

    Expr* start_ahead = at_.declare(look_.ahead, counter());
    Expr* leap =
        when_equal(at_.read(hits), at_.integer(0), at_.block({step(look_.counter, kStretch - 1)}));
    // Records become ever rarer. Other hits may come so regularly that the branch is quicker.
    if (look_.sets_a_record && !may_end_at_a_hit(loop_))
      leap->as<If>()->otherwise = when_few(hits, go_to_first_hit(*start_ahead, *count, next_look));
    Exprs look = guard_.only_if({at_.declare(hits, at_.integer(0)), start_ahead, count, leap});
    look.insert(look.begin(), at_.assign(next_look, plus(counter(), kStretch)));

    List<Expr*>& round = loop_.body->as<Block>()->items;
    Exprs items = {when_equal(counter(), at_.read(next_look), at_.block(look))};
    items.insert(items.end(), round.begin(), round.end());
    round = List(at_.arena(), items);
    return at_.declare(next_look, plus(start ? guard_.copy(*start) : counter(), kFirstLook));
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
    auto may_be_of_null = [this](Expr& node) {
      const auto* get = node.as<GetField>();
      return get && !guard_.context.nulls.is_never_null(*get->operands[0]);
    };
    if (any_node(*count, is_row) || any_node(*count, may_be_of_null))
      hold_fixed_values(*count, guard_);
    if (any_node(*count, may_be_of_null)) return nullptr;
    const Stretch stretch = {count, look_.ahead, at_.read(look_.counter), at_.read(stop)};
    const bool suits = take_over_checks(stretch, guard_) && reads_side_by_side(*count, look_.ahead);
    return suits ? count : nullptr;
  }

  // A second look, which keeps the least round where the first counted them. That round changes
  // what the tests see, so another look follows it.
  Expr* go_to_first_hit(Expr& start_ahead, Loop& count, Variable* next_look) const {
    const std::optional<Count> rounds = count_of(loop_, guard_.context.effects);
    loop_.is_known_to_end = rounds && !rounds->includes_end;  // the leap will hide that it counts

    const List<Expr*> look = guard_.copy(*at_.block({&start_ahead, &count}))->as<Block>()->items;
    Variable *ahead = variable_set_by(*look[0]), *first = new_local("first");
    Expr*& tally = look[1]->as<Loop>()->body->as<Block>()->items.back();  // hits = hits + is_hit
    Expr* is_hit = at_.as_condition(as_strict(*as_strict(*tally)->operands[0])->operands[1]);
    Expr* place = at_.operation(Op::kChoose, {is_hit, at_.read(ahead), at_.integer(INT32_MAX)});
    tally = at_.assign(first, at_.operation(Op::kLeast, {at_.read(first), place}));
    return at_.block({at_.declare(first, at_.integer(INT32_MAX)), look[0], look[1],
                      at_.assign(look_.counter, at_.read(first)),
                      at_.assign(next_look, plus(counter(), 1))});
  }

  Variable* new_local(std::string_view name) const {
    return at_.add_local(&guard_.function, name, &kInt);
  }

  Expr* counter() const { return at_.read(look_.counter); }

  Expr* plus(Expr* value, int32_t amount) const {
    const auto* constant = value->as<Constant>();
    if (constant && constant->value <= INT32_MAX - amount)
      return at_.integer(constant->value + amount);
    return at_.operation(Op::kAdd, {value, at_.integer(amount)});
  }

  Expr* step(Variable* variable, int32_t amount) const {
    return at_.assign(variable,
                      at_.operation(Op::kAddExact, {at_.read(variable), at_.integer(amount)}));
  }

  Expr* when_few(Variable* hits, Expr* then) const {
    Expr* are_few = at_.operation(Op::kLessOrEqual, {at_.read(hits), at_.integer(kFewHits)});
    return at_.block({at_.choice(are_few, then, nullptr)});
  }

  Expr* when_equal(Expr* one, Expr* other, Expr* then) const {
    return at_.choice(at_.operation(Op::kEqual, {one, other}), then, nullptr);
  }

  Guard guard_;
  const Builder& at_;
  Loop& loop_;
  const Look& look_;
};

// The counter's first value, if this statement sets it and the value can be worked out twice.
Expr* start_in(Expr& statement, const Variable* counter, const EffectTable& effects) {
  if (variable_set_by(statement) != counter) return nullptr;
  Expr* value = as_strict(statement)->operands[0];
  return effects.of_tree(*value).only_reads() ? value : nullptr;
}

// True if the loop now looks ahead. Its start stays beside it, so that both make one `for`.
bool skip_in(Loop& loop, Block& block, Context& context, Function& function) {
  if (node_count(loop) > kLargestLoop || !has_element(loop) || loop.is_interior) return false;
  if (has_relaxation_from_behind(loop)) return false;  // it often finds something in every round
  const std::optional<Look> look = look_ahead_in(loop, context, function);
  if (!look) return false;
  const auto* end = look->end->as<Constant>();
  if (end && end->value < 2 * kStretch) return false;

  Exprs items(block.items.begin(), block.items.end());
  const auto place = std::ranges::find(items, &loop);
  Expr* start =
      place == items.begin() ? nullptr : start_in(*place[-1], look->counter, context.effects);
  Expr* declaration = Skipper(context, function, loop, *look).run(start);
  if (!declaration) return false;
  items.insert(start ? place - 1 : place, declaration);
  block.items = List(context.program.arena, items);
  return true;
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
    if (skip_in(*loop, *block, context, function))
      context.advice[&function].repeats_vector_loop |= is_in_loop;
  }
  return has_loop;
}

}  // namespace

void skip_rounds(Context& context, Function& function) {
  constexpr size_t kLargestFunction = 5000;  // nodes; each insertion copies its block
  if (context.calls.of[&function].size <= kLargestFunction &&
      !context.advice[&function].has_short_arrays)
    skip_within(*function.body, context, function, false);
}

}  // namespace t2c::core
