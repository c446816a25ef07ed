// A loop may gather its result in one fixed element: `sum[i] = sum[i] + a[j]`. If none of its other
// reads can be of that element, which the guard tests, the result is gathered in a local and stored
// once. The C compiler then has vectors for it.
#include "cgen/opt/choices.h"
#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

class Gatherer {
 public:
  Gatherer(const Stretch& stretch, Guard& guard)
      : stretch_(stretch),
        guard_(guard),
        build_(guard.build),
        summary_(stretch.summary(guard.context.effects)),
        values_(*stretch.loop, guard.context.effects) {}

  Exprs run() {
    Loop& loop = *stretch_.loop;
    if (!find_place() || any_node(loop, [this](Expr& node) { return hinders(node); }))
      return {&loop};
    guard_.require(guard_.is_index(*array_, *index_));
    for_each_node(loop, [this](Expr& node) {
      const Operation* load = as_operation(&node, Op::kElement);
      if (load && load->type == &kInt && !is_at_place(*load)) keep_apart(*load);
    });
    Variable* gathered = build_.add_local(&guard_.function, "gathered", &kInt);
    for_each_child(loop, [&](Expr*& part) { use_local(part, gathered); });
    drop_unread_locals(loop);
    auto place = [this] { return Exprs{guard_.portable(*array_), guard_.portable(*index_)}; };
    Exprs store = place();
    store.push_back(build_.read(gathered));
    return {build_.declare(gathered, build_.operation(Op::kElement, place())), &loop,
            build_.operation(Op::kSetElement, store)};
  }

 private:
  bool find_place() {
    const Operation* store = nullptr;
    for_each_node(*stretch_.loop, [&](Expr& node) {
      if (!store) store = as_operation(&node, Op::kSetElement);
    });
    if (!store || store->operands[2]->type != &kInt) return false;
    array_ = store->operands[0];
    index_ = values_.meaning_of(store->operands[1]);
    return summary_.is_invariant(*array_) && summary_.is_invariant(*index_);
  }

  bool is_at_place(const Operation& element) const {
    return is_same(element.operands[0], array_) && values_.are_same(element.operands[1], index_);
  }

  // A check could end the loop before the store, and a call could read the element.
  bool hinders(Expr& node) const {
    if (const auto* call = node.as<Call>())
      return !only_calculates(guard_.context, *call->function);
    const Operation* element = as_element(&node);
    if (!element) return may_leave_loop(node);
    if (is_at_place(*element)) return false;
    if (element->op == Op::kSetElement) return true;
    if (element->type != &kInt) return false;
    if (!is_same(element->operands[0], array_))
      return !summary_.is_invariant(*element->operands[0]);
    return !moves_one_way(*element);
  }

  // True of the indices that the guard has covered.
  bool moves_one_way(const Operation& load) const {
    Expr* index = load.operands[1];
    if (local_read_by(index) == stretch_.counter || summary_.is_invariant(*index)) return true;
    return guard_.context.covered_elements.contains(&load) && reads(*index, stretch_.counter);
  }

  Expr* index_when(const Operation& load, Expr* counter) const {
    Copier copier(build_.program(), guard_.function);
    copier.substitute(stretch_.counter, counter);
    return for_either_side(guard_.portable(*copier.copy(*load.operands[1])));
  }

  void keep_apart(const Operation& load) {
    auto of = [this](Op op, Expr* left, Expr* right) {
      return build_.operation(op, {guard_.portable(*left), guard_.portable(*right)});
    };
    if (!is_same(load.operands[0], array_))
      return guard_.require_different(*load.operands[0], *array_);
    Expr* first = index_when(load, stretch_.low);
    if (!reads(*load.operands[1], stretch_.counter))
      return guard_.require_different(*first, *index_);
    Expr* last = index_when(load, of(Op::kSubtract, stretch_.high, build_.integer(1)));
    guard_.require(build_.either(of(Op::kLess, index_, of(Op::kLeast, first, last)),
                                 of(Op::kLess, of(Op::kGreatest, first, last), index_)));
  }

  void use_local(Expr*& expr, Variable* gathered) const {
    for_each_child(*expr, [&](Expr*& child) { use_local(child, gathered); });
    const Operation* element = as_element(expr);
    if (!element || !is_at_place(*element)) return;
    const Builder at = build_.at(expr->span);
    expr =
        element->op == Op::kElement ? at.read(gathered) : at.assign(gathered, element->operands[2]);
  }

  const Stretch& stretch_;
  Guard& guard_;
  const Builder& build_;
  LoopSummary summary_;
  RoundValues values_;
  Expr *array_ = nullptr, *index_ = nullptr;  // of the element
};

}  // namespace

Exprs hold_stored_element(const Stretch& stretch, Guard& guard) {
  return Gatherer(stretch, guard).run();
}

}  // namespace t2c::core
