// In a table such as that of edit distance, each cell needs the one that was just stored. Through
// memory that takes several cycles, and the C compiler dare not keep it in a register, since the
// loop's other arrays may be the same one. So the cell is handed from round to round in a local:
//
//     int32_t previous = j < n ? row[j - 1] : 0;
//     for (; j < n; j++) {
//       row[j] = rt_min(previous, above[j]) + 1;
//       previous = row[j];
//     }
//
// It is read last in one round, and used in the next before any store. So no alias can change it.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/shapes.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/replace_loops.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 300;  // nodes

// An index as a constant plus multiples of other values, in wrapping arithmetic.
class Sum {
 public:
  Sum(Expr* index, const RoundValues& values) : values_(values) { add(index, 1); }

  void add(Expr* value, uint32_t factor) {
    value = values_.meaning_of(value);
    const auto* operation = value->as<Operation>();
    const Op op = operation ? wrapping(operation->op) : Op::kCast;
    if (const auto* constant = value->as<Constant>()) {
      constant_ += factor * static_cast<uint32_t>(constant->value);
    } else if (op == Op::kAdd || op == Op::kOffsetIndex || op == Op::kSubtract) {
      add(operation->operands[0], factor);
      add(operation->operands[1], op == Op::kSubtract ? -factor : factor);
    } else {
      factor_of(value) += factor;
    }
  }

  bool is_constant(int32_t value) const {
    auto cancels = [](const Term& term) { return term.factor == 0; };
    return constant_ == static_cast<uint32_t>(value) && std::ranges::all_of(terms_, cancels);
  }

  // It is the counter plus what the loop does not change.
  bool follows(const Variable* counter, const LoopSummary& summary) const {
    size_t counters = 0;
    for (const Term& term : terms_) {
      const bool is_counter = local_read_by(term.value) == counter && term.factor == 1;
      if (!is_counter && !summary.never_changes(*term.value)) return false;
      counters += is_counter ? 1 : 0;
    }
    return counters == 1;
  }

 private:
  struct Term {
    Expr* value;
    uint32_t factor;
  };

  uint32_t& factor_of(Expr* value) {
    for (Term& term : terms_) {
      if (values_.are_same(term.value, value)) return term.factor;
    }
    return terms_.emplace_back(Term{value, 0}).factor;
  }

  const RoundValues& values_;
  std::vector<Term> terms_;
  uint32_t constant_ = 0;
};

class Carrier {
 public:
  Carrier(Context& context, Function& function, Loop& loop, Count count)
      : context_(context),
        function_(function),
        loop_(loop),
        count_(count),
        summary_(loop, context.effects),
        values_(loop, context.effects) {
    survey(loop.body, true, false);
  }

  // Gives the declaration that must stand before the loop, or null if the loop stays as it is.
  Expr* run() {
    // Edges and other special cases tend to come first.
    std::ranges::reverse(stores_);
    for (const Operation* store : stores_) {
      if (!summary_.is_invariant(*store->operands[0]) || store->operands[2]->type != &kInt ||
          !Sum(store->operands[1], values_).follows(count_.counter, summary_))
        continue;
      const Operation *now = existing(*store, 0), *before = existing(*store, count_.step);
      if (Expr* start = now && before ? carry(*now, *before) : nullptr) return start;
    }
    return nullptr;
  }

 private:
  // Gives whether an element may have been stored by the end of the code.
  bool survey(Expr*& code, bool always_runs, bool has_stored) {
    if (auto* choice = code->as<If>()) {
      has_stored = survey(choice->condition, always_runs, has_stored);
      const bool after_then = survey(choice->then, false, has_stored);
      return (choice->otherwise && survey(choice->otherwise, false, has_stored)) || after_then;
    }
    for_each_child(*code, [&](Expr*& child) {
      const bool may_be_skipped = code->is<Logical>() && child == code->as<Logical>()->right;
      has_stored = survey(child, always_runs && !may_be_skipped, has_stored);
    });
    const Operation* element = as_element(code);
    if (!element) return has_stored;
    if (always_runs || context_.covered_elements.contains(element)) existing_.push_back(element);
    if (element->op == Op::kSetElement) return stores_.push_back(element), true;
    if (!has_stored) early_loads_.push_back(&code);
    return has_stored;
  }

  bool is_behind(const Operation& element, const Operation& other, int32_t distance) const {
    Sum difference(other.operands[1], values_);
    difference.add(element.operands[1], -1);
    return is_same(element.operands[0], other.operands[0]) && difference.is_constant(distance);
  }

  // A load or a store, so far behind this one, whose element exists in every round. Or null.
  const Operation* existing(const Operation& store, int32_t distance) const {
    auto found = std::ranges::find_if(
        existing_, [&](const Operation* each) { return is_behind(*each, store, distance); });
    return found == existing_.end() ? nullptr : *found;
  }

  Expr* carry(const Operation& now, const Operation& before) {
    auto is_carried = [&](Expr** load) { return is_behind(*as_element(*load), before, 0); };
    Expr *first = load_of(before), *last = load_of(now);
    if (!first || !last || std::ranges::none_of(early_loads_, is_carried)) return nullptr;

    const Builder at(context_.program, loop_.test->span);
    Variable* previous = at.add_local(&function_, "previous", &kInt);
    for (Expr** load : early_loads_) {
      if (is_carried(load)) *load = at.read(previous);
    }
    List<Expr*>& round = loop_.body->as<Block>()->items;
    Exprs items(round.begin(), round.end());
    items.insert(items.end() - (loop_.step ? 0 : 1), at.assign(previous, last));
    round = List(at.arena(), items);
    drop_unread_locals(loop_);
    return at.declare(previous, at.choice(copy(*loop_.test), first, at.integer(0), &kInt));
  }

  Expr* copy(const Expr& code) const { return Copier(context_.program, function_).copy(code); }

  // With none of the loop's temporaries in it, or else null.
  Expr* load_of(const Operation& element) const {
    Expr* index = copy(*values_.meaning_of(element.operands[1]));
    auto changes = [this](Expr& node) {
      const Variable* local = local_read_by(&node);
      return local && local != count_.counter && !summary_.keeps(local);
    };
    if (any_node(*index, changes)) return nullptr;
    return Builder(context_.program, loop_.test->span)
        .operation(Op::kElement, {copy(*element.operands[0]), index});
  }

  Context& context_;
  Function& function_;
  Loop& loop_;
  Count count_;
  LoopSummary summary_;
  RoundValues values_;
  std::vector<const Operation*> existing_;  // elements that exist in every round
  std::vector<const Operation*> stores_;
  std::vector<Expr**> early_loads_;  // those that come before any store of their round
};

// It runs to its end, and changes the heap only by its own stores.
bool is_plain(Loop& loop, const EffectTable& effects) {
  auto hinders = [&](Expr& node) {
    if (const auto* call = node.as<Call>()) return !effects.only_reads(*call->function);
    return may_leave_loop(node) || (node.is<Loop>() && &node != &loop);
  };
  const bool has_plain_step = !loop.step || loop.step->as<Block>()->items.size() == 1;
  return has_plain_step && node_count(loop) <= kLargestLoop && !any_node(loop, hinders);
}

}  // namespace

void carry_elements(Context& context, Function& function) {
  for_each_node(*function.body, [&](Expr& node) {
    replace_loops_in(node, context.program.arena, [&](Loop& loop, Exprs& items) {
      const bool suits = is_plain(loop, context.effects);
      const std::optional<Count> count = suits ? count_of(loop, context.effects) : std::nullopt;
      if (Expr* start = count ? Carrier(context, function, loop, *count).run() : nullptr)
        items.push_back(start);
      items.push_back(&loop);
    });
  });
}

}  // namespace t2c::core
