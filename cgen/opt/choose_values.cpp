// In a loop, a branch that depends on an array's elements is often mispredicted, and it keeps the C
// compiler from using vectors. Where the branch only chooses a number, both numbers are worked out
// and one is picked: `if (v < a[j]) a[j] = v` becomes `a[j] = rt_min(v, a[j])`. The C compiler may
// not do this, for it does not know that the elements exist, nor that no other thread has them.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/scratch.h"
#include "cgen/opt/best_choice.h"
#include "cgen/opt/choices.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestValue = 60;  // nodes

bool reads_an_element(Expr& tree) {
  return any_node(tree, [](Expr& node) { return as_operation(&node, Op::kElement); });
}

// A branch that is one assignment or store of a number, after the temporaries that it needs.
struct Branch {
  Exprs temporaries;
  Strict* setter = nullptr;

  Expr*& value() const { return setter->operands.back(); }
  bool assigns_scratch() const { return std::ranges::any_of(temporaries, &Expr::is<Assign>); }
};

class Chooser {
 public:
  Chooser(Context& context, Function& function, Loop& loop, const ScratchLocals& scratch)
      : context_(context),
        function_(function),
        loop_(loop),
        scratch_(scratch),
        summary_(loop, context.effects),
        indices_(loop, context.effects),
        data_(loop) {}

  // Inner choices go first, so that a chain of `else if` becomes one value.
  void visit(Block& block) {
    Exprs items;
    for (Expr* item : block.items) {
      auto* choice = item->as<If>();
      if (choice) visit(*choice->then->as<Block>());
      if (choice && choice->otherwise) visit(*choice->otherwise->as<Block>());
      if (!choice || replace_behind_fixed_test(*choice) || !replace(*choice, items))
        items.push_back(item);
    }
    block.items = List(context_.program.arena, items);
  }

 private:
  bool replace(If& choice, Exprs& items) {
    if (!data_.is_in(*choice.condition) && !is_store(branch_of(choice.then))) return false;
    if ((context_.effects.of_tree(*choice.condition).flags & ~Effects::kReads) != 0) return false;
    if (is_quick_exit(choice)) return false;
    seen_.clear();
    join_tests(choice.condition);
    if (any_node(*choice.condition,
                 [](Expr& node) { return node.is<Logical>() || node.is<Block>(); })) {
      return false;
    }

    if (replace_stores(choice, items)) return true;
    const Branch then = branch_of(choice.then), otherwise = branch_of(choice.otherwise);
    if (!may_run_anyway(then)) return false;
    Expr* other = choice.otherwise ? value_for_same_place(then, otherwise) : old_value(then);
    if (!other || (then.assigns_scratch() && otherwise.assigns_scratch())) return false;
    put_extreme_last(*choice.condition, then);
    if (is_better_guessed(choice, then) || sets_a_record(choice, then)) return false;
    for (const Branch* branch : {&then, &otherwise}) {
      for (Expr* temporary : branch->temporaries) items.push_back(anywhere(context_, temporary));
    }
    then.value() =
        best_choice(Builder(context_.program, choice.condition->span), indices_, choice.condition,
                    anywhere(context_, then.value()), anywhere(context_, other));
    if (is_store(then) && !context_.covered_elements.contains(then.setter))
      anywhere(context_, then.setter->operands[1]);
    then.setter->span = choice.span;
    items.push_back(then.setter);
    return true;
  }

  // In `if (fixed && rest)` only the rest becomes a choice. The C compiler takes the fixed test out
  // of the loop, and may then skip all its rounds.
  bool replace_behind_fixed_test(If& choice) {
    const Builder at(context_.program, choice.span);
    const auto [fixed, rest] = fixed_and_rest(at, choice.condition);
    Exprs items;
    if (choice.otherwise || !fixed || !rest ||
        !replace(*at.choice(rest, choice.then, nullptr)->as<If>(), items))
      return false;
    choice.condition = fixed;
    choice.then = at.block(items);
    return true;
  }

  // The leading parts of a chain of `&&` that are fixed, and the others. Either may be null.
  std::pair<Expr*, Expr*> fixed_and_rest(const Builder& at, Expr* test) const {
    if (is_fixed(*test)) return {test, nullptr};
    const auto* both = test->as<Logical>();
    if (!both || !both->is_and) return {nullptr, test};
    const auto [fixed, middle] = fixed_and_rest(at, both->left);
    return {fixed, middle ? at.both(middle, both->right) : both->right};
  }

  bool is_fixed(Expr& test) const {
    return !any_node(test, [this](Expr& node) {
      const auto* operation = node.as<Operation>();
      if (operation && (is_comparison(operation->op) || operation->op == Op::kNot)) return false;
      return !node.is<Logical>() && !summary_.is_invariant(node);
    });
  }

  // `if (a || b) ok = false` in a loop that tests `ok`. That is a branch in any case, and the C
  // compiler can jump out from each part of it.
  bool is_quick_exit(If& choice) const {
    const auto* either = choice.condition->as<Logical>();
    return either && !either->is_and && any_node(*choice.then, [this](Expr& node) {
             const Variable* flag = variable_set_by(node);
             return flag && flag->type == &kBool && reads(*loop_.test, flag);
           });
  }

  // Several stores under one test, such as a cost and how it was reached, each get a choice. So
  // does a count of them.
  bool replace_stores(If& choice, Exprs& items) {
    List<Expr*> stores = choice.then->as<Block>()->items;
    auto is_free = [this](Expr* item) {
      Operation* store = as_operation(item, Op::kSetElement);
      if (!store) return is_only_a_count(*item);
      return store->operands[2]->type == &kInt && exists(*store) &&
             std::ranges::all_of(store->operands, [this](Expr* each) { return is_safe(*each); });
    };
    if (choice.otherwise || stores.size() < 2 || !has_element(*choice.then) ||
        !std::ranges::all_of(stores, is_free) || !would_have_vectors_without(choice))
      return false;
    const Builder at(context_.program, choice.span);
    Variable* is_taken = at.add_local(&function_, "is_taken", &kBool);
    items.push_back(at.declare(is_taken, choice.condition));
    for (Expr* item : stores) {
      const Branch store = {{}, as_strict(*item)};
      Expr* old = anywhere(context_, old_value(store));
      store.value() = choice_of(at, at.read(is_taken), anywhere(context_, store.value()), old);
      if (is_store(store) && !context_.covered_elements.contains(item))
        anywhere(context_, store.setter->operands[1]);
      items.push_back(item);
    }
    return true;
  }

  // `n = n + 1`, where the loop has no other use for `n`.
  bool is_only_a_count(Expr& statement) const {
    const auto* step = statement.as<Assign>();
    if (!step || step->variable->is_global() || !step_of(*step)) return false;
    return times_read(loop_, step->variable) == 1;
  }

  // Not if it counts down, nor if a store might overwrite a fixed element.
  bool would_have_vectors_without(const If& choice) const {
    const std::optional<Count> count = count_of(loop_, context_.effects);
    return count && count->step > 0 && !any_node(loop_, [&](Expr& node) {
             const Operation* element = as_element(&node);
             return (node.is<If>() && &node != &choice) || may_leave_loop(node) ||
                    (element && summary_.never_changes(*indices_.meaning_of(element->operands[1])));
           });
  }

  // A test for equality mostly fails. Where each round waits for what an earlier one stored, as in
  // the longest common subsequence, the processor's guess is cheaper than waiting for both values.
  bool is_better_guessed(If& choice, const Branch& then) const {
    const auto* test = choice.condition->as<Operation>();
    if (!test || (test->op != Op::kEqual && test->op != Op::kNotEqual) || !is_store(then))
      return false;
    return choice.otherwise && any_node(choice, [&](Expr& node) {
             const Operation* load = as_operation(&node, Op::kElement);
             return load && is_same(load->operands[0], then.setter->operands[0]) &&
                    !is_same_element(*load, *then.setter);
           });
  }

  // The best so far is seldom beaten, so that is guessed well. With no branch each round would wait
  // for the last, unless the choice is a plain `min` or `max`, for which there are vectors.
  bool sets_a_record(If& choice, const Branch& then) const {
    if (choice.otherwise || is_extreme(*choice.condition, then)) return false;
    if (is_store(then)) {
      return summary_.never_changes(*indices_.meaning_of(then.setter->operands[1])) &&
             any_node(*choice.condition, [&](Expr& node) { return reads_place(&node, then); });
    }
    const Variable* local = variable_set_by(*then.setter);
    auto also_sets = [&](Expr& node) {
      return &node != then.setter && variable_set_by(node) == local;
    };
    return reads(*choice.condition, local) && !reads(*then.value(), local) &&
           !any_node(loop_, also_sets);
  }

  bool reads_place(Expr* value, const Branch& branch) const {
    if (!is_store(branch)) return local_read_by(value) == variable_set_by(*branch.setter);
    const Operation* load = as_operation(value, Op::kElement);
    return load && is_same_element(*load, *branch.setter);
  }

  // The test ends by comparing the old value with the new one, and has no other use for the old.
  bool is_extreme(Expr& test, const Branch& then) const {
    auto is_new = [&](Expr* value) { return indices_.are_same(value, then.value()); };
    auto is_old = [&](Expr* value) { return reads_place(value, then); };
    if (const Operation* both = as_operation(&test, Op::kBoth)) {
      return !any_node(*both->operands[0], [&](Expr& node) { return is_old(&node); }) &&
             is_extreme(*both->operands[1], then);
    }
    const auto* order = test.as<Operation>();
    if (!order || !is_comparison(order->op)) return false;
    return std::ranges::any_of(order->operands, is_new) &&
           std::ranges::any_of(order->operands, is_old);
  }

  // Both halves of an `&` are evaluated, and neither changes anything.
  void put_extreme_last(Expr& test, const Branch& then) const {
    Operation* both = as_operation(&test, Op::kBoth);
    if (both && !is_extreme(test, then) && is_extreme(*both->operands[0], then))
      std::swap(both->operands[0], both->operands[1]);
  }

  static bool is_store(const Branch& branch) {
    return branch.setter && branch.setter->is<Operation>();
  }

  Branch branch_of(Expr* block) const {
    if (!block || block->as<Block>()->items.empty()) return {};
    List<Expr*> items = block->as<Block>()->items;
    Branch branch = {{items.begin(), items.end() - 1}, as_strict(*items.back())};
    const Variable* variable =
        items.back()->is<Assign>() ? variable_set_by(*items.back()) : nullptr;
    const bool sets =
        variable ? !variable->is_global() : as_operation(items.back(), Op::kSetElement) != nullptr;
    auto is_temporary = [this](Expr* item) {
      const Variable* local = variable_set_by(*item);
      if (!local || local->is_global()) return false;
      if (item->is<Declare>())
        return local->storage == Variable::kTemporary || local->type == &kInt;
      return local->type == &kInt && scratch_.contains(local);
    };
    const bool fits = sets && branch.value()->type == &kInt &&
                      std::ranges::all_of(branch.temporaries, is_temporary);
    return fits ? branch : Branch();
  }

  // `a && b` becomes `a & b`, if `b` is safe without `a`.
  void join_tests(Expr*& test) {
    auto* logical = test->as<Logical>();
    if (!logical) return note_elements(*test);
    join_tests(logical->left);
    const bool suits =
        data_.is_in(*logical->left) || (is_fixed(*logical->left) && data_.is_in(*logical->right));
    if (logical->left->is<Logical>() || !suits || !are_parts_safe(*logical->right)) return;
    anywhere(context_, logical->right);
    test = without_jumps(Builder(context_.program), test);
  }

  bool are_parts_safe(Expr& test) const {
    const auto* logical = test.as<Logical>();
    if (!logical) return is_safe(test);
    return are_parts_safe(*logical->left) && are_parts_safe(*logical->right);
  }

  void note_elements(Expr& expr) {
    Strict* strict = as_strict(expr);
    if (!strict) return;
    if (as_operation(&expr, Op::kElement)) seen_.push_back(strict);
    for (Expr* operand : strict->operands) note_elements(*operand);
  }

  bool is_same_element(const Strict& one, const Strict& other) const {
    return indices_.are_same(one.operands[0], other.operands[0]) &&
           indices_.are_same(one.operands[1], other.operands[1]);
  }

  bool exists(const Strict& element) const {
    auto is_this = [&](const Strict* each) { return is_same_element(*each, element); };
    return context_.covered_elements.contains(&element) || std::ranges::any_of(seen_, is_this);
  }

  bool is_safe(Expr& value) const {
    auto is_there = [this](const Operation& element) { return exists(element); };
    return node_count(value) <= kLargestValue && is_harmless(context_, value, is_there);
  }

  bool may_run_anyway(const Branch& branch) const {
    auto has_safe_value = [this](Expr* setter) {
      return is_safe(*as_strict(*setter)->operands.back());
    };
    return branch.setter && has_safe_value(branch.setter) &&
           std::ranges::all_of(branch.temporaries, has_safe_value);
  }

  Expr* value_for_same_place(const Branch& then, const Branch& otherwise) const {
    if (!may_run_anyway(otherwise) ||
        variable_set_by(*then.setter) != variable_set_by(*otherwise.setter))
      return nullptr;
    return !is_store(then) || is_same_element(*then.setter, *otherwise.setter) ? otherwise.value()
                                                                               : nullptr;
  }

  Expr* old_value(const Branch& branch) {
    Builder at(context_.program, branch.setter->span);
    if (!is_store(branch)) return at.read(variable_set_by(*branch.setter));
    List<Expr*> place = branch.setter->operands;
    if (!exists(*branch.setter) || !is_safe(*place[0]) || !is_safe(*place[1])) return nullptr;
    Copier copier(context_.program, function_);
    Expr* element = at.operation(Op::kElement, {copier.copy(*place[0]), copier.copy(*place[1])});
    if (context_.covered_elements.contains(branch.setter))
      context_.covered_elements.insert(element);
    return element;
  }

  Context& context_;
  Function& function_;
  Loop& loop_;
  const ScratchLocals& scratch_;  // as they were before the pass
  LoopSummary summary_;
  RoundValues indices_;
  LoopData data_;
  std::vector<const Strict*> seen_;  // the elements that the test always reads
};

}  // namespace

void choose_values(Context& context, Function& function) {
  const ScratchLocals scratch(*function.body);
  for_each_innermost_loop(*function.body, [&](Loop& loop) {
    constexpr size_t kLargestLoop = 600;  // nodes
    if (node_count(loop) > kLargestLoop || !reads_an_element(loop)) return;
    if (has_relaxation_from_behind(loop)) return;  // a store in every round would stall the next
    Chooser(context, function, loop, scratch).visit(*loop.body->as<Block>());
  });
}

}  // namespace t2c::core
