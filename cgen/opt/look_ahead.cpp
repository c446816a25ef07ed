// A round that may do nothing is made of declarations, checks, and `if`s with no `else`. It does
// something if it gets to any other statement, or the loop's test stops it. The way there is copied
// with `&` and `|` for `&&` and `||`. So every element on it is read, and gets a check of its own.
#include "cgen/opt/look_ahead.h"

#include <span>

#include "cgen/analysis/loops.h"
#include "cgen/opt/choices.h"
#include "cgen/opt/copy.h"

namespace t2c::core {
namespace {

void add_conjuncts(Expr* test, Exprs& all) {
  const auto* both = test->as<Logical>();
  if (!both || !both->is_and) return all.push_back(test);
  add_conjuncts(both->left, all);
  add_conjuncts(both->right, all);
}

Exprs conjuncts_of(Expr* test) {
  Exprs all;
  add_conjuncts(test, all);
  return all;
}

bool asks_for_equality(Expr& test) {
  return any_node(test, [](Expr& node) { return as_operation(&node, Op::kEqual) != nullptr; });
}

class Looker {
 public:
  Looker(Context& context, Function& function, Loop& loop, Variable* counter)
      : context_(context),
        at_(context.program, loop.test->span),
        copier_(context.program, function),
        loop_(loop),
        data_(loop),
        look_{counter, nullptr, at_.add_local(&function, "ahead", &kInt), {}, nullptr} {
    copier_.substitute(counter, at_.read(look_.ahead));
  }

  std::optional<Look> run(std::span<Expr*> round) {
    Expr* stops = nullptr;
    for (Expr* part : conjuncts_of(loop_.test)) {
      if (!read_loop_test(part, stops)) return std::nullopt;
    }
    is_rare_ = stops && asks_for_equality(*stops);
    Expr* acts = round.empty() ? nullptr : test_for(round, 0);
    if (!look_.end || (!acts && !round.empty()) || !is_rare_) return std::nullopt;
    look_.does_something = joined(Op::kEither, stops, acts);
    drop_unread_declarations();
    return look_;
  }

 private:
  // A part that does not read the counter has just held, and will go on holding.
  bool read_loop_test(Expr* part, Expr*& stops) {
    const bool only_reads = context_.effects.of_tree(*part).only_reads();
    if (!reads(*part, look_.counter)) return only_reads;
    const std::optional<Count> count = count_in_test(part, 1);
    if (count && count->counter == look_.counter && !look_.end) {
      look_.end = count->end;
      return only_reads && !reads(*count->end, look_.counter);
    }
    Expr* holds = flat_test(part);
    if (holds) stops = joined(Op::kEither, stops, at_.negation(holds));
    return holds != nullptr;
  }

  // Whether these statements do something, or null if they may always. `depth` counts the tests of
  // data that lead to them.
  Expr* test_for(std::span<Expr*> statements, int depth) {
    const size_t before = look_.statements.size();
    Expr *any = nullptr, *previous = nullptr;
    for (Expr* statement : statements) {
      if (add_second_half(*statement, std::exchange(previous, statement))) continue;
      if (add_preparation(*statement)) continue;
      auto* choice = statement->as<If>();
      Expr* one = choice && !choice->otherwise ? test_for(*choice, depth) : nullptr;
      if (!one) return look_.statements.resize(before), nullptr;
      any = joined(Op::kEither, any, one);
    }
    return any;
  }

  // It is enough to know the first parts of a conjunction.
  Expr* test_for(If& choice, int depth) {
    Expr* all = nullptr;
    for (Expr* part : conjuncts_of(choice.condition)) {
      const size_t before = look_.statements.size();
      Expr* one = flat_test(part);
      if (!one) return look_.statements.resize(before), all;
      all = joined(Op::kBoth, all, one);
      depth += data_.is_in(*part) ? 1 : 0;
    }
    List<Expr*> items = choice.then->as<Block>()->items;
    Expr* inner = test_for({items.begin(), items.end()}, depth);
    is_rare_ |= !inner && is_seldom_taken(*choice.then, *all, depth);
    return joined(Op::kBoth, all, inner);
  }

  // True of a branch that ends the loop on finding something, or sets a new record for the test to
  // beat, or needs two tests of data to hold. Not of a swap, nor of a count, which has vectors.
  bool is_seldom_taken(Expr& branch, Expr& test, int depth) {
    size_t records = 0, stored_records = 0;
    bool ends_loop = false, only_counts = true;
    for_each_node(branch, [&](Expr& node) {
      auto is_set = [&](Expr* place) { return sets(node, *place); };
      if (std::ranges::any_of(looked_at_, is_set)) {
        const Operation* store = as_element(&node);
        ++(store ? stored_records : records);
        look_.sets_a_record |= !store || !reads(*store->operands[1], look_.counter);
      }
      const Variable* flag = variable_set_by(node);
      ends_loop |= node.is<Return>() || (node.is<Jump>() && node.as<Jump>()->is_break) ||
                   (flag && reads(*loop_.test, flag));
      only_counts &= !context_.effects.own(node).has(Effects::kWrites | Effects::kStops);
    });
    if (ends_loop) return asks_for_equality(test);
    return stored_records < 2 && (records + stored_records > 0 || (depth > 1 && !only_counts));
  }

  static bool sets(Expr& node, Expr& place) {
    if (const auto* store = node.as<SetField>())
      return place.is<GetField>() && place.as<GetField>()->field == store->field;
    if (const Operation* store = as_operation(&node, Op::kSetElement))
      return as_element(&place) && is_same_element(*store, *as_element(&place));
    const auto* assign = node.as<Assign>();
    return assign && assign->variable == local_read_by(&place) &&
           !reads(*assign->operands[0], assign->variable);
  }

  // Copies ---------------------------------------------------------------------------------------

  // False unless it is a check or a harmless declaration.
  bool add_preparation(Expr& statement) {
    if (!statement.is<Declare>() && !is_index_check(&statement) && !is_null_check(&statement))
      return false;
    if (!std::ranges::all_of(as_strict(statement)->operands,
                             [this](Expr* each) { return is_safe(*each); }))
      return false;
    Expr* same = copy(statement);
    look_.statements.push_back(same);
    return true;
  }

  // prepare/open_lists.cpp writes `a || (s, b)` as `t = a; if (!t) { s; t = b; }`.
  bool add_second_half(Expr& statement, Expr* previous) {
    const auto* choice = statement.as<If>();
    Variable* flag = previous && previous->is<Declare>() ? variable_set_by(*previous) : nullptr;
    if (!choice || choice->otherwise || !flag || flag->type != &kBool) return false;
    const Operation* negation = as_operation(choice->condition, Op::kNot);
    List<Expr*> items = choice->then->as<Block>()->items;
    if (local_read_by(negation ? negation->operands[0] : choice->condition) != flag ||
        items.empty() || variable_set_by(*items.back()) != flag)
      return false;
    Expr* second = after_preparations(items, as_strict(*items.back())->operands[0]);
    if (!second) return false;
    Expr* first = copier_.copy(*at_.read(flag));
    Expr* whole = joined(negation ? Op::kEither : Op::kBoth, first, second);
    look_.statements.push_back(at_.assign(local_read_by(first), whole));
    return true;
  }

  // The test, if all of these statements but the last prepare for it. Or else null.
  Expr* after_preparations(List<Expr*> statements, Expr* test) {
    const bool is_prepared = std::all_of(statements.begin(), statements.end() - 1,
                                         [this](Expr* each) { return add_preparation(*each); });
    return is_prepared ? flat_test(test) : nullptr;
  }

  Expr* flat_test(Expr* test) {
    if (const auto* list = test->as<Block>())
      return after_preparations(list->items, list->items.back());
    if (const Operation* negation = as_operation(test, Op::kNot)) {
      Expr* opposite = flat_test(negation->operands[0]);
      return opposite ? at_.negation(opposite) : nullptr;
    }
    const auto* logical = test->as<Logical>();
    if (!logical) return is_safe(*test) ? copy(*test) : nullptr;
    Expr* left = flat_test(logical->left);
    Expr* right = left ? flat_test(logical->right) : nullptr;
    return right ? joined(logical->is_and ? Op::kBoth : Op::kEither, left, right) : nullptr;
  }

  // Each element gets a check of its own, and a field is for our caller to make safe.
  bool is_safe(Expr& value) const {
    return !any_node(value, [this](Expr& node) {
      return !node.is<GetField>() &&
             !is_harmless_node(context_, node, [](const Operation&) { return true; });
    });
  }

  Expr* copy(Expr& code) {
    for_each_node(code, [this](Expr& node) { looked_at_.push_back(&node); });
    Expr* same = for_either_side(copier_.copy(code));
    for_each_node(*same, [this](Expr& node) {
      const Operation* element = as_element(&node);
      if (!element) return;
      Expr* array = copier_.copy(*element->operands[0]);
      Expr* index = copier_.copy(*element->operands[1]);
      look_.statements.push_back(at_.operation(Op::kCheckIndex, {array, index}));
    });
    return same;
  }

  Expr* joined(Op op, Expr* left, Expr* right) const {
    return left && right ? at_.operation(op, {left, right}) : left ? left : right;
  }

  void drop_unread_declarations() {
    Exprs& all = look_.statements;
    for (auto each = all.end(); each != all.begin();) {
      const Variable* local = variable_set_by(**--each);
      auto reads_it = [&](Expr* later) { return reads(*later, local); };
      if (local && !reads_it(look_.does_something) && std::none_of(each, all.end(), reads_it))
        each = all.erase(each);
    }
  }

  Context& context_;
  Builder at_;
  Copier copier_;
  Loop& loop_;
  LoopData data_;
  Look look_;
  Exprs looked_at_;  // the nodes that were copied
  bool is_rare_ = false;
};

}  // namespace

std::optional<Look> look_ahead_in(Loop& loop, Context& context, Function& function) {
  const std::optional<std::span<Expr*>> round = round_before_rise(loop);
  if (!round) return std::nullopt;
  return Looker(context, function, loop, last_step(loop)->variable).run(*round);
}

}  // namespace t2c::core
