// In a loop or a recursion, finds the short `if`s that the processor would guess badly
// (analysis/guesses.h), and runs both their sides (both_sides.h). Where the bad guess is one of
// several tests, the `if` is first recast so that it stands alone.
#include "cgen/analysis/loops.h"
#include "cgen/opt/both_sides.h"
#include "cgen/opt/copy.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

constexpr size_t kLargestLoop = 400;  // nodes

// The second `if` in `if (x < y) ... else if (y < x) ...`, or null.
If* mirrored_choice(If& first) {
  if (!first.otherwise || first.otherwise->as<Block>()->items.size() != 1) return nullptr;
  auto* second = first.otherwise->as<Block>()->items[0]->as<If>();
  if (!second || second->type != &kVoid) return nullptr;
  const auto *one = first.condition->as<Operation>(), *other = second->condition->as<Operation>();
  if (!one || !other) return nullptr;
  auto is_strict = [](Op op) { return op == Op::kLess || op == Op::kGreater; };
  if (!is_strict(one->op) || !is_strict(other->op)) return nullptr;
  const size_t turned = one->op == other->op ? 1 : 0;
  return is_same(one->operands[0], other->operands[turned]) &&
                 is_same(one->operands[1], other->operands[1 - turned])
             ? second
             : nullptr;
}

class Search {
 public:
  Search(Context& context, Function& function, Guesses guesses)
      : context_(context), function_(function), guesses_(std::move(guesses)) {}

  void visit(Block& block) {
    Exprs items;
    for (Expr* item : block.items) {
      auto* choice = item->as<If>();
      const Exprs flat = choice ? replacement_for(*choice) : Exprs();
      if (flat.empty()) items.push_back(item);
      items.insert(items.end(), flat.begin(), flat.end());
    }
    block.items = List(context_.program.arena, items);
  }

 private:
  // None if the `if` stays, though it may have changed within.
  Exprs replacement_for(If& choice) {
    if (flatten_last_test(choice) || flatten_three_ways(choice)) return {};
    Exprs flat = flattened(choice);
    if (!flat.empty()) return flat;
    visit(*choice.then->as<Block>());
    // After `x < y` has failed, `y < x` nearly always holds.
    if (choice.otherwise && !mirrored_choice(choice)) visit(*choice.otherwise->as<Block>());
    return {};
  }

  Exprs flattened(If& choice) {
    if (!guesses_.are_poor_for(choice) ||
        context_.ordered_keys.contains(guesses_.key_sought_by(choice)))
      return {};
    return run_both_sides(context_, function_, choice, guesses_.far_element(*choice.condition));
  }

  // `if (a && b) A` becomes `if (a) { if (b) A }`. Here `a` most often tests a bound.
  bool flatten_last_test(If& choice) {
    const auto* both = choice.condition->as<Logical>();
    if (!both || !both->is_and || choice.otherwise) return false;
    const auto* list = both->right->as<Block>();
    Exprs items = list ? Exprs(list->items.begin(), list->items.end() - 1) : Exprs();
    const Builder at(context_.program, choice.span);
    Expr* test = list ? list->items.back() : both->right;
    const Exprs flat = flattened(*at.choice(test, choice.then, nullptr)->as<If>());
    if (flat.empty()) return false;
    items.insert(items.end(), flat.begin(), flat.end());
    choice.condition = both->left;
    choice.then = at.block(items);
    return true;
  }

  // `if (x < y) A else if (y < x) B else C` becomes `if (x != y) { if (x < y) A else B } else C`.
  bool flatten_three_ways(If& choice) {
    If* second = mirrored_choice(choice);
    if (!second || context_.effects.of_tree(*choice.condition).has(Effects::kCollects))
      return false;
    const Builder at(context_.program, choice.span);
    Expr* test = Copier(context_.program, function_).copy(*choice.condition);
    const Exprs flat = flattened(*at.choice(test, choice.then, second->then)->as<If>());
    if (flat.empty()) return false;
    choice.condition->as<Operation>()->op = Op::kNotEqual;
    choice.then = at.block(flat);
    choice.otherwise = second->otherwise;
    return true;
  }

  Context& context_;
  Function& function_;
  Guesses guesses_;
};

bool may_gain(Expr& repeated) {
  auto may_order = [](Expr& node) {
    Expr* test = node.is<If>() ? node.as<If>()->condition : nullptr;
    return test && (last_ordering_or_comparator(test) || local_read_by(test));
  };
  return any_node(repeated, may_order) && node_count(repeated) <= kLargestLoop;
}

}  // namespace

void flatten_branches(Context& context, Function& function) {
  Expr& body = *function.body;
  const bool has_loop = for_each_innermost_loop(body, [&](Loop& loop) {
    if (may_gain(loop)) Search(context, function, Guesses(loop)).visit(*loop.body->as<Block>());
  });
  if (!has_loop && context.calls.is_recursive(function) && may_gain(body))
    Search(context, function, Guesses(body, function.parameters)).visit(*body.as<Block>());
}

}  // namespace t2c::core
