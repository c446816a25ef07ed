// Sequencing keeps a test in one piece with C's comma operator, so that later passes see its shape
// and can remove its checks. This makes statements of the lists that are left, in the same order:
//
//     while (a && (s, b)) { ... }      while (a) { s; if (!b) break; ... }
//     if (a && (s, b)) { ... }         if (a) { s; if (b) { ... } }
//     x = a && (s, b);                 bool t = a; if (t) { s; t = b; } x = t;
//
// A list stays if its one check is printed inside its value.
#include "cgen/analysis/fused_checks.h"
#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

// Each `else if` that is opened moves the rest of its chain to the right.
constexpr int kLongestStaircase = 6;

Logical* as_conjunction(Expr* test) {
  auto* logical = test->as<Logical>();
  return logical && logical->is_and ? logical : nullptr;
}

class Opener {
 public:
  Opener(Context& context, Function& function)
      : nulls_(context.nulls), build_(context.program), function_(function) {}

  bool has_list(Expr& code) const {
    return any_node(code, [this](Expr& node) {
      const auto* list = node.type == &kVoid ? nullptr : node.as<Block>();
      return list &&
             (list->items.size() > 2 || !FusedChecks(node, nulls_).is_fused(list->items[0]));
    });
  }

  // `stairs` counts the opened links of the chain of `else if` that the block continues.
  void open_block(Expr* block, int stairs = 0) {
    if (!block) return;
    List<Expr*>& items = block->as<Block>()->items;
    Exprs opened;
    for (Expr* item : items) {
      if (auto* loop = item->as<Loop>()) {
        open_loop(*loop);
      } else if (item->is<If>()) {
        open_if(*item->as<If>(), opened, items.size() == 1 ? stairs : 0);
      } else {
        open_value(item, opened);
      }
      opened.push_back(item);
    }
    if (opened.size() > items.size()) items = List(build_.arena(), opened);
  }

 private:
  void open_loop(Loop& loop) {
    List<Expr*>& items = loop.body->as<Block>()->items;
    while (has_list(*loop.test)) {
      const Logical* both = as_conjunction(loop.test);
      Expr* last = both ? both->right : loop.test;
      const Builder at = build_.at(last->span);
      loop.test = both ? both->left : at.boolean(true);
      Exprs body;
      open_value(last, body);
      body.push_back(at.choice(at.negation(last), at.block({at.break_out(&loop)}), nullptr));
      body.insert(body.end(), items.begin(), items.end());
      items = List(build_.arena(), body);
    }
    open_block(loop.body);
  }

  void open_if(If& choice, Exprs& before, int stairs) {
    const Builder at = build_.at(choice.span);
    while (!choice.otherwise && as_conjunction(choice.condition) && has_list(*choice.condition)) {
      const Logical* both = as_conjunction(choice.condition);
      choice.condition = both->left;
      choice.then = at.block({at.choice(both->right, choice.then, nullptr)});
    }
    if (stairs < kLongestStaircase) open_value(choice.condition, before);
    open_block(choice.then);
    open_block(choice.otherwise, before.empty() ? stairs : stairs + 1);
  }

  // Operands may be evaluated in any order, so the statements of any one of them may come first.
  void open_value(Expr*& value, Exprs& before) {
    if (auto* list = value->as<Block>()) {
      if (!has_list(*list)) return;
      for (Expr*& item : list->items) {
        open_value(item, before);
        before.push_back(item);
      }
      before.pop_back();
      value = list->items.back();
    } else if (auto* logical = value->as<Logical>()) {
      if (!has_list(*logical->right)) return open_value(logical->left, before);
      Variable* truth = build_.add_temporary(&function_, &kBool);
      decide(truth, logical, before, false);
      value = build_.at(logical->span).read(truth);
    } else if (auto* choice = value->as<If>()) {
      open_value(choice->condition, before);
      if (choice->type == &kBool && has_list(*choice)) value = decided_by(*choice, before);
    } else {
      for_each_child(*value, [&](Expr*& operand) { open_value(operand, before); });
    }
  }

  Expr* decided_by(If& choice, Exprs& before) {
    const Builder at = build_.at(choice.span);
    Variable* truth = build_.add_temporary(&function_, &kBool);
    Exprs then, otherwise;
    decide(truth, choice.then, then, true);
    decide(truth, choice.otherwise, otherwise, true);
    before.push_back(at.declare(truth, at.boolean(false)));
    before.push_back(at.choice(choice.condition, at.block(then), at.block(otherwise)));
    return at.read(truth);
  }

  // Adds the statements that put the test's value in `truth`.
  void decide(Variable* truth, Expr* test, Exprs& items, bool is_declared) {
    const Builder at = build_.at(test->span);
    auto* logical = test->as<Logical>();
    if (!logical || !has_list(*logical->right)) {
      open_value(test, items);
      return items.push_back(is_declared ? at.assign(truth, test) : at.declare(truth, test));
    }
    decide(truth, logical->left, items, is_declared);
    Exprs rest;
    decide(truth, logical->right, rest, true);
    const Expr* last = rest.back()->is<Assign>() ? as_strict(*rest.back())->operands[0] : nullptr;
    if (last && last->is<Constant>() && is_zero(last) != logical->is_and)
      rest.pop_back();  // as it is
    Expr* goes_on = logical->is_and ? at.read(truth) : at.negation(at.read(truth));
    items.push_back(at.choice(goes_on, at.block(rest), nullptr));
  }

  const NullTable& nulls_;
  Builder build_;
  Function& function_;
};

}  // namespace

void open_lists(Context& context, Function& function) {
  Opener opener(context, function);
  if (opener.has_list(*function.body)) opener.open_block(function.body);
}

}  // namespace t2c::core
