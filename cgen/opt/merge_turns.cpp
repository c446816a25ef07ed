// On the way down a tree, the processor guesses every other turn wrong. But the two branches of a
// turn are mirror images. So they become one, which first chooses the child, with no branch:
//
//     if (k < key) found = left.has(k);         if (k != key) {
//     else if (key < k) found = right.has(k);     child = choose(k < key, left, right);
//     else found = true;                          found = child.has(k);
//                                               } else found = true;
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"
#include "cgen/opt/turns/unfold.h"
#include "cgen/opt/turns/zipper.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestChoice = 300;  // nodes

// After `else`, a test may have its checks in it.
Expr* test_of(const If& choice) {
  const auto* list = choice.condition->as<Block>();
  return list ? list->items.back() : choice.condition;
}

// By itself, or in a function such as `isEven(i)`.
bool is_about_numbers(Expr* test) {
  const Operation* negation = as_operation(test, Op::kNot);
  if (negation) return is_about_numbers(negation->operands[0]);
  if (!small_body_called_by(*test)) return as_comparison_of_numbers(test) != nullptr;
  return std::ranges::count(as_strict(*test)->operands, &kInt, &Expr::type) > 0;
}

// The only statement of a branch, if that is an `if`.
If* lone_choice(Expr* branch) {
  const auto* block = branch ? branch->as<Block>() : nullptr;
  return block && block->items.size() == 1 ? block->items[0]->as<If>() : nullptr;
}

bool is_tree(const Class& klass) {
  size_t children = 0;
  for (const Class* each = &klass; each; each = each->parent) {
    children += std::ranges::count_if(
        each->fields, [&](const Field* field) { return fits(&klass.type, field->type); });
  }
  return children > 1;
}

// As when two heaps are melded. One side then wins many times in a row, so that is guessed well.
bool compares_two_trees(Expr& test) {
  std::unordered_set<const Variable*> objects;
  for_each_node(test, [&](Expr& node) {
    if (node.type->klass && local_read_by(&node)) objects.insert(local_read_by(&node));
  });
  return objects.size() > 1 && std::ranges::all_of(objects, [](const Variable* each) {
           return is_tree(*each->type->klass);
         });
}

class Merger {
 public:
  Merger(Context& context, Function& function) : context_(context), function_(function) {}

  void visit(Expr& code, bool repeats) {
    repeats |= code.is<Loop>();
    for_each_child(code, [&](Expr* child) {
      if (child->type == &kVoid) visit(*child, repeats);
    });
    auto* block = code.as<Block>();
    if (!block || !repeats) return;
    for (Expr*& item : block->items) {
      const Unfolded search = unfold_search(context_, function_, *item);
      if (search.statement && merge_two_of_three(*search.three_ways, {})) item = search.statement;
    }
    if (std::ranges::none_of(block->items, &Expr::is<If>)) return;
    Exprs items;
    for (Expr* item : block->items) {
      auto* choice = item->as<If>();
      if (!choice || !choice->otherwise || node_count(*choice) > kLargestChoice ||
          merge_two_of_three(*choice, items) || !merge(*choice, items))
        items.push_back(item);
    }
    block->items = List(context_.program.arena, items);
  }

 private:
  bool merge(If& choice, Exprs& items) const {
    Expr* test = test_of(choice);
    if (!is_about_numbers(test)) return false;
    const size_t size = items.size();
    if (const auto* list = choice.condition->as<Block>())
      items.insert(items.end(), list->items.begin(), list->items.end() - 1);
    const Exprs merged = zipped(items, test, choice.then, choice.otherwise);
    if (merged.empty()) items.resize(size);
    items.insert(items.end(), merged.begin(), merged.end());
    return !merged.empty();
  }

  // Two tests of the same numbers give a branch each to less, equal and greater, in any order.
  bool merge_two_of_three(If& outer, Statements before) const {
    const If* inner = lone_choice(outer.otherwise);
    Operation* first = as_comparison_of_numbers(test_of(outer));
    const Operation* second = inner ? as_comparison_of_numbers(inner->condition) : nullptr;
    if (!first || !second || context_.effects.of_tree(*first).has(~Effects::kReads)) return false;
    Expr *left = first->operands[0], *right = first->operands[1];
    if (!truth_at(0, *second, left, right).has_value()) return false;
    auto branch_at = [&](int order) {
      if (truth_at(order, *first, left, right) == true) return outer.then;
      return truth_at(order, *second, left, right) == true ? inner->then : inner->otherwise;
    };
    Expr *less = branch_at(-1), *equal = branch_at(0), *greater = branch_at(1);
    if (!less || !greater || less == greater || equal == less || equal == greater) return false;

    const Builder at(context_.program, first->span);
    const Exprs merged =
        zipped(outer.condition == first ? before : Statements(),
               at.operation(Op::kLess, {copy(*left), copy(*right)}), less, greater);
    if (merged.empty()) return false;
    first->op = Op::kNotEqual;
    outer.then = at.at(less->span).block(merged);
    outer.otherwise = equal;
    return true;
  }

  // None, unless the branches are those of a turn.
  Exprs zipped(Statements before, Expr* test, Expr* then, Expr* otherwise) const {
    if (!may_go_on(*then) || !may_go_on(*otherwise) || compares_two_trees(*test)) return {};
    if (may_go_on(*test)) return {};  // it is an interpreter's `if`, and no turn
    const Builder at(context_.program, test->span);
    Variable* is_taken = at.add_local(&function_, "is_taken", &kBool);
    Zipper zipper(context_, function_, before, *test, is_taken);
    const Block* both = zipper.zip(*then, *otherwise);
    if (!both || !zipper.turns()) return {};
    Exprs all = {at.declare(is_taken, test)};
    all.insert(all.end(), both->items.begin(), both->items.end());
    return all;
  }

  // This spares most branches the work of being copied.
  bool may_go_on(Expr& branch) const {
    return any_node(branch, [this](Expr& node) {
      return context_.calls.is_recursive_call(node) ||
             (node.is<Assign>() && variable_set_by(node)->type->klass != nullptr);
    });
  }

  Expr* copy(const Expr& code) const { return Copier(context_.program, function_).copy(code); }

  Context& context_;
  Function& function_;
};

}  // namespace

void merge_turns(Context& context, Function& function) {
  if (context.settings.traces_calls()) return;  // a merged call has the place of only one
  Merger(context, function).visit(*function.body, context.calls.is_recursive(function));
}

}  // namespace t2c::core
