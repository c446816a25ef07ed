// A small counting loop whose indices are all `offset + i * stride` needs no checks if one test
// before it shows that the first and last are in range. It is then printed twice: without its
// checks, which lets the C compiler vectorise it, and as it was, to fail at the right moment if the
// test does.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 300;  // nodes

bool is_zero(Expr* expr) { return expr->is<Constant>() && expr->as<Constant>()->value == 0; }

bool is_index_check(Expr* expr) {
  return as_operation(expr, Op::kCheckIndex) || as_operation(expr, Op::kCheckBounds);
}

bool is_movable_check(Expr* expr) { return is_index_check(expr) || is_null_check(expr); }

// A function such as `max` is no hindrance, since the C compiler inlines it.
bool prevents_vectors(Expr& node, const EffectTable& effects) {
  if (auto* call = node.as<Call>()) return !effects.only_reads(*call->function);
  if (node.is<Loop>() || node.is<Jump>() || node.is<Return>() || node.is<New>()) return true;
  const auto* operation = node.as<Operation>();
  if (!operation || is_movable_check(&node)) return false;
  return is_check(operation->op) ||
         (operation->op > Op::kSetElement && operation->op < Op::kCheckReceiver);
}

bool is_worth_splitting(Loop& loop, const EffectTable& effects) {
  auto hinders = [&](Expr& node) { return prevents_vectors(node, effects); };
  List<Expr*> items = loop.body->as<Block>()->items;
  return node_count(loop) <= kLargestLoop &&
         any_node(*loop.body, [](Expr& node) { return is_index_check(&node); }) &&
         std::none_of(items.begin(), items.end() - (loop.guards_counter ? 1 : 0),
                      [&](Expr* item) { return any_node(*item, hinders); });
}

// An index that moves with the counter `i`: it is `offset + i * stride`, in wrapping arithmetic.
struct Walk {
  Expr* offset;
  Expr* stride = nullptr;  // null for 1

  bool operator==(const Walk& other) const {
    return is_same(offset, other.offset) && is_same(stride, other.stride);
  }
};

// The test vouches for this walk along this array.
struct Covered {
  Expr* array;
  Walk walk;
};

class Splitter {
 public:
  Splitter(Context& context, Function& function, Loop& loop, Count count)
      : build_(context.program, loop.span),
        context_(context),
        function_(function),
        loop_(loop),
        count_(count),
        fast_(copy_without_guard()),
        summary_(*fast_, context.effects) {}

  // The `if` to put in the loop's place, or null.
  Expr* run() {
    if (!remove_checks(*fast_->body)) return nullptr;
    for_each_node(*fast_->body, [this](Expr& node) { note_if_covered(node); });
    for_each_node(*fast_->body, [this](Expr& node) { simplify_index(node); });
    drop_unread_temporaries(*fast_->body);
    if (count_.includes_end) keep_counter_from_wrapping();
    if (count_.step < 0) require_first(is_below_greatest(build_.read(count_.counter)));
    Expr* test = required_[0];
    for (size_t i = 1; i < required_.size(); ++i) test = build_.both(test, required_[i]);
    return build_.choice(test, build_.block({fast_}), build_.block({&loop_}));
  }

 private:
  Loop* copy_without_guard() {
    Loop* copy = Copier(build_.program(), function_).copy(loop_)->as<Loop>();
    List<Expr*>& items = copy->body->as<Block>()->items;
    if (std::exchange(copy->guards_counter, false)) items.cut(&items.back());
    return copy;
  }

  Expr* is_below_greatest(Expr* value) {
    return build_.operation(Op::kLess, {value, build_.integer(INT32_MAX)});
  }

  void require_first(Expr* part) { required_.insert(required_.begin(), part); }

  void keep_counter_from_wrapping() {
    bool rises = count_.step > 0;
    Expr* end = portable(*count_.end);
    if (rises) {
      require_first(is_below_greatest(end));
    } else if (!is_zero(end)) {
      require_first(build_.operation(Op::kLess, {build_.integer(INT32_MIN), end}));
    }
    last_step(*fast_)->operands[0] =
        build_.operation(rises ? Op::kAddExact : Op::kSubtractExact,
                         {build_.read(count_.counter), build_.integer(1)});
  }

  // A copy that may be evaluated anywhere: sums that were exact where they stood may not be.
  Expr* portable(const Expr& invariant) {
    Expr* copy = Copier(build_.program(), function_).copy(invariant);
    for_each_node(*copy, [](Expr& node) {
      if (auto* operation = node.as<Operation>()) operation->op = wrapping(operation->op);
    });
    return copy;
  }

  // Indices --------------------------------------------------------------------------------------

  std::optional<Walk> walk_of(Expr* index) {
    if (const Variable* local = local_read_by(index)) {
      if (local == count_.counter) return Walk{build_.integer(0)};
      auto found = temporaries_.find(local);
      return found == temporaries_.end() ? std::nullopt : std::optional(found->second);
    }
    auto* operation = index->as<Operation>();
    if (!operation) return std::nullopt;
    Op op = wrapping(operation->op);
    if (op != Op::kAdd && op != Op::kSubtract && op != Op::kMultiply) return std::nullopt;
    size_t moving = op != Op::kSubtract && summary_.is_invariant(*operation->operands[0]) ? 1 : 0;
    Expr* fixed = operation->operands[1 - moving];
    if (!summary_.is_invariant(*fixed)) return std::nullopt;
    std::optional<Walk> walk = walk_of(operation->operands[moving]);
    return walk ? std::optional(combine(*walk, op, fixed)) : std::nullopt;
  }

  Walk combine(Walk walk, Op op, Expr* fixed) {
    if (op == Op::kMultiply) {
      walk.stride = walk.stride ? build_.operation(op, {walk.stride, fixed}) : fixed;
      if (is_zero(walk.offset)) return walk;
    }
    if (!is_zero(walk.offset)) {
      walk.offset = build_.operation(op, {walk.offset, fixed});
    } else {
      walk.offset = op == Op::kAdd ? fixed : negative(fixed);
    }
    return walk;
  }

  Expr* negative(Expr* value) {
    const auto* constant = value->as<Constant>();
    if (constant && constant->value > 0) return build_.integer(-constant->value);
    return build_.operation(Op::kNegate, {value});
  }

  // The C compiler vectorises only if it knows that an index does not wrap. The test shows that
  // for the walks that it covers.
  void simplify_index(Expr& node) {
    if (!as_operation(&node, Op::kElement) && !as_operation(&node, Op::kSetElement)) return;
    Expr*& index = as_strict(node)->operands[1];
    std::optional<Walk> walk = walk_of(index);
    auto is_this = [&](const Covered& each) { return each.walk == *walk; };
    if (!walk || std::ranges::none_of(covered_, is_this)) return;
    index = build_.read(count_.counter);
    if (walk->stride)
      index = build_.operation(Op::kMultiplyExact, {index, portable(*walk->stride)});
    if (is_zero(walk->offset)) return;
    if (const auto* fixed = walk->offset->as<Constant>(); fixed && fixed->value != INT32_MIN) {
      index = build_.operation(fixed->value < 0 ? Op::kSubtractExact : Op::kAddExact,
                               {index, build_.integer(std::abs(fixed->value))});
      return;
    }
    Op sum = walk->offset->is<Operation>() ? Op::kOffsetIndex : Op::kAddExact;
    index = build_.operation(sum, {portable(*walk->offset), index});
  }

  void note_if_covered(Expr& node) {
    if (!as_operation(&node, Op::kElement) && !as_operation(&node, Op::kSetElement)) return;
    const List<Expr*> place = as_strict(node)->operands;
    const std::optional<Walk> walk = walk_of(place[1]);
    auto is_this = [&](const Covered& each) {
      return is_same(each.array, place[0]) && each.walk == *walk;
    };
    if (walk && std::ranges::any_of(covered_, is_this)) context_.covered_elements.insert(&node);
  }

  // The test -------------------------------------------------------------------------------------

  // An expression for the test that gives what `expr` gives in every round, or null. Beyond plain
  // invariants it takes the rows of an array of arrays, for which the test then vouches.
  Expr* fixed_value(Expr* expr) {
    if (summary_.is_invariant(*expr)) return portable(*expr);
    if (auto local = fixed_.find(local_read_by(expr)); local != fixed_.end())
      return portable(*local->second);
    Operation* element = as_operation(expr, Op::kElement);
    if (!element || !expr->type->is_reference() || replaces_rows()) return nullptr;
    Expr* array = fixed_value(element->operands[0]);
    Expr* index = array ? fixed_value(element->operands[1]) : nullptr;
    if (!index) return nullptr;
    require_index(build_.operation(Op::kLengthOrZero, {portable(*array)}), portable(*index));
    return build_.operation(Op::kElement, {array, index});
  }

  bool replaces_rows() const {
    return any_node(*fast_, [](Expr& node) {
      const Operation* store = as_operation(&node, Op::kSetElement);
      return store && store->operands[0]->type->element->is_reference();
    });
  }

  void require(Expr* part) {
    if (std::ranges::any_of(required_, [&](Expr* each) { return is_same(each, part); })) return;
    required_.push_back(part);
  }

  // False if the test cannot know the reference.
  bool require_not_null(Expr* reference) {
    if (summary_.is_not_null(reference)) return true;
    Expr* value = fixed_value(reference);
    if (!value) return false;
    require(build_.operation(Op::kNotEqual, {value, build_.zero(value->type)}));
    if (summary_.is_invariant(*reference)) summary_.assume_not_null(reference);
    return true;
  }

  void require_index(Expr* length, Expr* index) {
    require(build_.operation(Op::kCovers, {length, index, build_.integer(0), build_.integer(1)}));
  }

  void require_walk(Expr* length, Walk walk) {
    auto next = [&](Expr* value) { return build_.operation(Op::kAdd, {value, build_.integer(1)}); };
    Expr* start = build_.read(count_.counter);
    Expr* end = portable(*count_.end);
    bool rises = count_.step > 0;
    if (count_.includes_end == rises) end = next(end);
    Exprs operands = {length, portable(*walk.offset), rises ? start : end,
                      rises ? end : next(start)};
    if (walk.stride) operands.push_back(portable(*walk.stride));
    require(build_.operation(walk.stride ? Op::kCoversStrides : Op::kCovers, operands));
  }

  // False if the test cannot vouch for this check.
  bool take_over(const Operation& check) {
    Expr* array = fixed_value(check.operands[0]);
    if (!array) return false;
    Expr* length = build_.operation(Op::kLengthOrZero, {array});
    if (std::optional<Walk> walk = walk_of(check.operands[1])) {
      require_walk(length, *walk);
      covered_.push_back({check.operands[0], *walk});
    } else if (Expr* index = fixed_value(check.operands[1])) {
      require_index(length, index);
    } else {
      return false;
    }
    return true;
  }

  // False if some check must stay.
  bool remove_checks(Expr& expr) {
    bool all_gone = true;
    for_each_child(expr, [&](Expr* child) { all_gone = all_gone && remove_checks(*child); });
    if (auto* block = expr.as<Block>()) {
      block->items.cut(std::remove_if(block->items.begin(), block->items.end(), is_movable_check));
    } else if (const Variable* local = variable_set_by(expr); local && has_one_value(expr, local)) {
      Expr* value = as_strict(expr)->operands[0];
      if (std::optional<Walk> walk = walk_of(value)) temporaries_[local] = *walk;
      bool may_be_checked = local->type->element || local->type == &kInt;
      if (Expr* fixed = may_be_checked ? fixed_value(value) : nullptr) fixed_[local] = fixed;
    } else if (is_index_check(&expr)) {
      return all_gone && take_over(*expr.as<Operation>());
    } else if (is_null_check(&expr)) {
      return all_gone && require_not_null(as_strict(expr)->operands[0]);
    } else if (auto* get = expr.as<GetField>()) {
      require_not_null(get->operands[0]);  // if that can be, the field may count as invariant
    }
    return all_gone;
  }

  // Every read of it in the loop sees what `setter` gave it in the same round.
  bool has_one_value(Expr& setter, const Variable* local) const {
    if (!setter.is<Declare>() && local->storage != Variable::kTemporary) return false;
    return !any_node(
        *fast_, [&](Expr& node) { return &node != &setter && variable_set_by(node) == local; });
  }

  Builder build_;
  Context& context_;
  Function& function_;
  Loop& loop_;
  Count count_;
  Loop* fast_;
  LoopSummary summary_;
  Exprs required_;  // the parts of the test
  std::vector<Covered> covered_;
  std::unordered_map<const Variable*, Expr*> fixed_;       // locals with the same value every round
  std::unordered_map<const Variable*, Walk> temporaries_;  // that hold an index
};

void split_within(Expr& expr, Context& context, Function& function, bool is_in_loop) {
  for_each_child(expr, [&](Expr*& child) {
    if (child->type != &kVoid) return;
    auto* loop = child->as<Loop>();
    split_within(*child, context, function, is_in_loop || loop);
    if (!loop || !is_worth_splitting(*loop, context.effects)) return;
    std::optional<Count> count = count_of(*loop, context.effects);
    Expr* split = count ? Splitter(context, function, *loop, *count).run() : nullptr;
    if (!split) return;
    child = split;
    context.advice[&function].repeats_vector_loop |= is_in_loop;
  });
}

}  // namespace

void split_loops(Context& context, Function& function) {
  split_within(*function.body, context, function, false);
}

}  // namespace t2c::core
