// Removes the checks that cannot fail, and lets arithmetic that cannot overflow be C's own.
// It walks a sequenced function forwards, as if running it on unknown values (see known_values.h).
// It learns from constants, from tests, from checks that have passed, and from loop counters.
#include <array>

#include "cgen/analysis/effects.h"
#include "cgen/analysis/known_values.h"
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr Range kReference = {0, 1};
constexpr Range kNotNull = {1, 1};
constexpr Range kNatural = {0, INT32_MAX};

Range any_value_of(const Type* type) { return type == &kInt ? Range() : kReference; }

// Of the true result, before it wraps.
Range range_of(Op op, Range a, Range b) {
  if (op == Op::kAdd) return {a.low + b.low, a.high + b.high};
  if (op == Op::kSubtract) return {a.low - b.high, a.high - b.low};
  if (op == Op::kMultiply) {
    auto [low, high] =
        std::minmax({a.low * b.low, a.low * b.high, a.high * b.low, a.high * b.high});
    return {low, high};
  }
  if (b.low <= 0) return {};
  if (op == Op::kRemainder) return {a.low >= 0 ? 0 : 1 - b.high, b.high - 1};
  return {std::min<int64_t>(a.low / b.low, 0), std::max<int64_t>(a.high / b.low, 0)};
}

// A list for the comma operator that has lost all its checks is just its value.
void drop_empty_lists(Expr*& expr) {
  for_each_child(*expr, drop_empty_lists);
  auto* list = expr->as<Block>();
  if (list && list->type != &kVoid && list->items.size() == 1) expr = list->items[0];
}

class Remover {
 public:
  Remover(Context& context, Function& function)
      : effects_(context.effects),
        nulls_(context.nulls),
        constants_(context.kept_constants),
        locals_(function.variable_count) {
    for (const Variable* each : function.parameters) {
      locals_[each->id] = known_.fresh(each->is_never_null ? kNotNull : any_value_of(each->type));
    }
    walk(*function.body);
    context.nulls.learn(function, returns_null_);
    if (has_empty_list_) drop_empty_lists(function.body);
  }

 private:
  // What a Bool's unknown stands for. For `&&` and `||`, `op` is kMultiply and kAdd.
  struct Condition {
    Op op;
    Term left, right;
    std::vector<Term> checked = {};  // for null, whenever the right side has run
  };

  using Endings = std::map<uint32_t, Range>;  // of the locals that a branch assigns, by id

  Term walk(Expr& expr) {
    return expr.visit([&](auto& node) { return value_of(node); });
  }

  Term anything(const Expr& expr) {
    if (expr.type == &kVoid) return {};
    return known_.fresh(expr.type != &kInt && nulls_.is_never_null(expr) ? kNotNull
                                                                         : any_value_of(expr.type));
  }

  Term value_of(Expr& other) {
    for_each_child(other, [this](Expr* child) { walk(*child); });
    return anything(other);
  }

  static Term value_of(Constant& constant) { return {0, constant.value}; }

  Term value_of(Return& exit) {
    if (exit.value) returns_null_ |= !known_.range(walk(*exit.value)).excludes_zero();
    return {};
  }

  // Variables and fields -------------------------------------------------------------------------

  // A field's value is remembered until anything may have written that field of any object.
  KnownValues::Key place(uint32_t id, bool is_global, Term object) const {
    uint64_t what = (uint64_t{is_global ? 2U : 1U} << 32) + id;
    return {what, object, {0, writes_[id % writes_.size()]}};
  }

  void note_writes(const Effects& effects) {
    for (size_t bit = 0; bit < writes_.size() && effects.fields_written >> bit != 0; ++bit) {
      writes_[bit] += static_cast<int64_t>(effects.fields_written >> bit & 1);
    }
  }

  void set_local(uint32_t id, Term value) {
    old_locals_.emplace_back(id, std::exchange(locals_[id], value));
  }

  Term value_of(Read& read) {
    if (!read.variable->is_global()) return locals_[read.variable->id];
    const auto kept = read.type == &kInt ? constants_.find(read.variable) : constants_.end();
    const Range range = kept == constants_.end() ? any_value_of(read.type) : Range{0, kept->second};
    return known_.result_of(place(read.variable->id, true, {}), range);
  }

  Term value_of(Declare& declare) {
    locals_[declare.variable->id] = stored_value(declare.operands[0]);
    return {};
  }

  Term value_of(Assign& assign) {
    Term value = stored_value(assign.operands[0]);
    if (!assign.variable->is_global()) {
      set_local(assign.variable->id, value);
    } else {
      note_writes(effects_.own(assign));
      known_.remember(place(assign.variable->id, true, {}), value);
    }
    return {};
  }

  Term value_of(GetField& get) {
    Term object = walk(*get.operands[0]);
    Range range = get.field->is_never_null ? kNotNull : any_value_of(get.type);
    return known_.result_of(place(get.field->id, false, object), range);
  }

  Term value_of(SetField& set) {
    Term object = walk(*set.operands[0]);
    Term value = stored_value(set.operands[1]);
    note_writes(effects_.own(set));
    known_.remember(place(set.field->id, false, object), value);
    return {};
  }

  Term value_of(Call& call) {
    for (Expr* operand : call.operands) walk(*operand);
    note_writes(effects_.own(call));
    return anything(call);
  }

  // Operations and checks ------------------------------------------------------------------------

  static KnownValues::Key key(Op op, Term left, Term right = {}) {
    return {static_cast<uint64_t>(op), left, right};
  }

  Term length_of(Term array) { return known_.result_of(key(Op::kLength, array), kNatural); }

  Term condition(Condition meaning) {
    Term truth = known_.fresh(kReference);
    conditions_[truth.unknown] = std::move(meaning);
    return truth;
  }

  Term value_of(IsInstance& test) { return condition({Op::kCast, walk(*test.operands[0]), {}}); }

  Term value_of(Operation& operation) {
    std::array<Term, 2> values;
    for (size_t i = 0; i < operation.operands.size(); ++i) {
      Term value = walk(*operation.operands[i]);
      if (i < values.size()) values[i] = value;
    }
    auto [left, right] = values;
    Op op = operation.op;
    if (op <= Op::kRemainder) return calculate(operation, left, right);
    if (is_comparison(op) || op == Op::kNot) return condition({op, left, right});
    if (is_check(op)) return {0, passes(op, left, right) ? kCannotFail : 0};
    if (op == Op::kLength) return length_of(left);
    if (op == Op::kTextLength) return known_.fresh(kNatural);
    if (op == Op::kCast) return left;
    return anything(operation);
  }

  // A new array checks its own size. Only a statement is sure to have done so before what follows:
  // C may evaluate the operands beside it first.
  Term stored_value(Expr* value) {
    Operation* creation = as_operation(value, Op::kNewArray);
    if (!creation) return walk(*value);
    const Term size = walk(*creation->operands[0]), array = anything(*creation);
    known_.remember(key(Op::kLength, array), size);
    known_.learn_range(size, kNatural);
    return array;
  }

  Term calculate(Operation& operation, Term left, Term right) {
    Op op = operation.op;
    Range range = range_of(op, known_.range(left), known_.range(right));
    if (!range.fits()) return known_.result_of(key(op, left, right));
    if (op == Op::kAdd || op == Op::kSubtract) {
      operation.op = op == Op::kAdd ? Op::kAddExact : Op::kSubtractExact;
      if (right.unknown == 0) return left.plus(op == Op::kAdd ? right.offset : -right.offset);
    }
    if (op == Op::kMultiply) operation.op = Op::kMultiplyExact;
    Term result = known_.result_of(key(op, left, right), range);
    if (op == Op::kRemainder && known_.range(right).low > 0) known_.learn_less(result, right);
    return result;
  }

  // A range cannot say this of a number that may have either sign.
  Term is_not_zero(Term number) {
    return known_.result_of(key(Op::kCheckDivisor, number), kReference);
  }

  // True if the check is sure to pass. Either way, what follows it knows that it did.
  bool passes(Op check, Term subject, Term index) {
    bool is_sure = known_.range(subject).excludes_zero();
    if (check == Op::kCheckDivisor) {
      if (known_.range(subject).low == 0) known_.learn_range(subject, {1, INT32_MAX});
      is_sure = is_sure || known_.range(is_not_zero(subject)).excludes_zero();
      known_.learn_range(is_not_zero(subject), kNotNull);
      return is_sure;
    }
    known_.learn_range(subject, kNotNull);
    if (!is_sure) checked_.push_back(subject);
    if (check != Op::kCheckIndex) return is_sure;
    Term length = length_of(subject);
    is_sure = is_sure && known_.range(index).low >= 0 && known_.is_less(index, length);
    known_.learn_range(index, kNatural);
    known_.learn_less(index, length);
    return is_sure;
  }

  Term value_of(Block& block) {
    Term last;
    Expr** kept = block.items.begin();
    for (Expr* item : block.items) {
      last = walk(*item);
      if (item->type != &kVoid || last.offset != kCannotFail) *kept++ = item;
    }
    block.items.cut(kept);
    has_empty_list_ |= block.type != &kVoid && block.items.size() == 1;
    return block.type == &kVoid ? Term() : last;
  }

  // Branches and loops ---------------------------------------------------------------------------

  void assume(Term truth, bool holds, int levels = 8) {
    auto found = conditions_.find(truth.unknown);
    if (found == conditions_.end() || levels == 0) return;
    const auto& [op, left, right, checked] = found->second;
    auto less = [&](Term a, Term b) {
      holds ? known_.learn_less(a, b) : known_.learn_less(b, a.plus(1));
    };
    switch (op) {
      case Op::kNot: return assume(left, !holds, levels - 1);
      case Op::kLess: return less(left, right);
      case Op::kGreater: return less(right, left);
      case Op::kLessOrEqual: return less(left, right.plus(1));
      case Op::kGreaterOrEqual: return less(right, left.plus(1));
      case Op::kEqual:
      case Op::kNotEqual: return assume_equality(left, right, holds == (op == Op::kEqual));
      case Op::kCast: return holds ? known_.learn_range(left, kNotNull) : void();
      default:
        if (holds != (op == Op::kMultiply)) return;
        for (Term each : checked) known_.learn_range(each, kNotNull);
        assume(left, holds, levels - 1);
        assume(right, holds, levels - 1);
    }
  }

  void assume_equality(Term left, Term right, bool are_equal) {
    if (left.unknown == 0) std::swap(left, right);
    if (right.unknown != 0) return;
    Range range = known_.range(left);
    if (are_equal) return known_.learn_range(left, known_.range(right));
    if (right.offset == 0 && range.low < 0) known_.learn_range(is_not_zero(left), kNotNull);
    if (range.low == right.offset) known_.learn_range(left, {range.low + 1, range.high});
    if (range.high == right.offset) known_.learn_range(left, {range.low, range.high - 1});
  }

  // Does `work`, and then forgets what it learned and assigned.
  template <class Work>
  Endings aside(Work work) {
    KnownValues::Mark mark = known_.mark();
    const size_t assigned = old_locals_.size(), checked = checked_.size();
    work();
    checked_.resize(checked);
    Endings endings;
    for (; old_locals_.size() > assigned; old_locals_.pop_back()) {
      auto [id, before] = old_locals_.back();
      endings.emplace(id, known_.range(std::exchange(locals_[id], before)));
    }
    known_.forget_since(mark);
    return endings;
  }

  Endings walk_branch(Term truth, bool holds, Expr* code) {
    return aside([&] {
      assume(truth, holds);
      if (code) walk(*code);
    });
  }

  void merge(Endings one, Endings other) {
    for (auto [id, range] : one) other.emplace(id, known_.range(locals_[id]));
    for (auto [id, range] : other) {
      Range first = one.emplace(id, known_.range(locals_[id])).first->second;
      set_local(id,
                known_.fresh({std::min(first.low, range.low), std::max(first.high, range.high)}));
    }
  }

  Term value_of(If& choice) {
    Term truth = walk(*choice.condition);
    bool then_leaves = never_ends_normally(*choice.then);
    if (then_leaves || (choice.otherwise && never_ends_normally(*choice.otherwise))) {
      walk_branch(truth, then_leaves, then_leaves ? choice.then : choice.otherwise);
      assume(truth, !then_leaves);
      if (Expr* rest = then_leaves ? choice.otherwise : choice.then) walk(*rest);
    } else {
      Endings after_then = walk_branch(truth, true, choice.then);
      merge(std::move(after_then), walk_branch(truth, false, choice.otherwise));
    }
    return anything(choice);
  }

  Term value_of(Logical& logical) {
    Condition both = {logical.is_and ? Op::kMultiply : Op::kAdd, walk(*logical.left), {}};
    const ptrdiff_t earlier = std::ssize(checked_);
    auto walk_right = [&] {
      assume(both.left, logical.is_and);
      both.right = walk(*logical.right);
      both.checked.assign(checked_.begin() + earlier, checked_.end());
    };
    merge(aside(walk_right), {});
    return condition(std::move(both));
  }

  void forget_changes(const LoopSummary& summary) {
    note_writes(summary.effects());
    for (const auto& [id, change] : summary.changes()) {
      set_local(id, known_.fresh(any_value_of(change.variable->type)));
    }
  }

  // A counter that only rises stays at or above its start, provided that the test keeps it from
  // wrapping round. Likewise one that only falls.
  void bound_counter(const LoopSummary::Change& change, Term start) {
    Term counter = locals_[change.variable->id];
    Range range = known_.range(counter);
    if (change.fall == 0 && range.high + change.rise <= INT32_MAX) {
      known_.learn_less(start, counter.plus(1));
    } else if (change.rise == 0 && range.low - change.fall >= INT32_MIN) {
      known_.learn_less(counter, start.plus(1));
    }
  }

  void drop_needless_guard(Loop& loop) {
    if (known_.range(locals_[last_step(loop)->variable->id]).high == INT32_MAX) return;
    List<Expr*>& items = loop.body->as<Block>()->items;
    items.cut(&items.back());
    loop.guards_counter = false;
  }

  Term value_of(Loop& loop) {
    LoopSummary summary(loop, effects_);
    std::vector<std::pair<LoopSummary::Change, Term>> counters;
    for (const auto& [id, change] : summary.changes()) {
      if (!change.is_irregular) counters.emplace_back(change, locals_[id]);
    }
    forget_changes(summary);
    Term truth = walk(*loop.test);
    aside([&] {
      assume(truth, true);
      if (loop.guards_counter) drop_needless_guard(loop);
      for (const auto& [change, start] : counters) bound_counter(change, start);
      // `continue` may leave the body anywhere, so the step knows only what the body cannot change.
      aside([&] { walk(*loop.body); });
      if (!loop.step) return;
      for_each_node(*loop.body, [&](Expr& node) {
        const Variable* local = variable_set_by(node);
        if (local && !local->is_global())
          set_local(local->id, known_.fresh(any_value_of(local->type)));
      });
      walk(*loop.step);
    });
    forget_changes(summary);
    return {};
  }

  static constexpr int64_t kCannotFail = 1;  // the "value" of a check that can go

  const EffectTable& effects_;
  const NullTable& nulls_;
  const KeptConstants& constants_;
  KnownValues known_;
  std::vector<Term> locals_;
  std::vector<std::pair<uint32_t, Term>> old_locals_;
  std::array<int64_t, 64> writes_{};  // how often each bit of `fields_written` has been seen
  std::unordered_map<uint32_t, Condition> conditions_;
  std::vector<Term> checked_;  // for null, on the way here
  bool returns_null_ = false;
  bool has_empty_list_ = false;
};

}  // namespace

void remove_checks(Context& context, Function& function) { Remover(context, function); }

}  // namespace t2c::core
