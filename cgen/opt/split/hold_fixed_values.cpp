// Reads into locals, before the loop, the fields, elements and quotients that are the same in every
// round: `matrix.cells`, the row `table[i]`, `item.weight()`. They can then be part of an index or
// of the loop's end. An element stays the same only if the loop stores in other arrays, which the
// guard tests. If it also stores along the element's own array, the rest is for hoist_elements.cpp.
// An element that does not exist reads as 0, and its check then sends us to the slow loop.
#include <fmt/format.h>

#include "cgen/opt/split/guard.h"

namespace t2c::core {
namespace {

bool reads_only_fields(const Function& function) {
  if (function.is_dispatcher()) {
    return std::ranges::all_of(function.targets,
                               [](const Target& each) { return reads_only_fields(*each.method); });
  }
  return !any_node(*function.body, [](Expr& node) { return node.is<Call>() || as_element(&node); });
}

class Holder {
 public:
  Holder(Loop& loop, Guard& guard)
      : loop_(loop), guard_(guard), build_(guard.build), summary_(loop, guard.context.effects) {
    for_each_node(loop, [&](Expr& node) {
      if (Operation* store = as_operation(&node, Op::kSetElement)) stores_.push_back(store);
    });
  }

  void visit(Expr*& expr) {
    for_each_child(*expr, [this](Expr*& child) { visit(child); });
    if (auto known = aliases_.find(local_read_by(expr)); known != aliases_.end()) {
      expr = guard_.portable(*known->second);
    } else if (auto* get = expr->as<GetField>()) {
      if (Variable* local = local_for(*get)) expr = build_.read(local);
    } else if (Operation* element = as_operation(expr, Op::kElement)) {
      if (Variable* local = local_for(*element)) expr = build_.read(local);
    } else if (Operation* division = as_operation(expr, Op::kDivide)) {
      if (Variable* local = local_for_quotient(*division)) expr = build_.read(local);
    } else if (auto* call = expr->as<Call>()) {
      if (Variable* local = local_for(*call)) expr = build_.read(local);
    } else if (auto* block = expr->as<Block>()) {
      block->items.cut(std::remove_if(block->items.begin(), block->items.end(), [&](Expr* item) {
        const bool is_first_value = item->is<Declare>() || block->type != &kVoid;
        return is_first_value && aliases_.contains(variable_set_by(*item));
      }));
    } else if (variable_set_by(*expr) && is_alias(*as_strict(*expr))) {
      aliases_[variable_set_by(*expr)] = as_strict(*expr)->operands[0];
    }
  }

 private:
  bool is_alias(Strict& setter) const {
    Expr& value = *setter.operands[0];
    return value.type == variable_set_by(setter)->type && !value.is<Constant>() &&
           summary_.is_invariant(value) && sets_only_value(setter, loop_);
  }

  Variable* local_for(GetField& get) {
    Expr& object = *get.operands[0];
    if (summary_.is_invariant(get) || !summary_.never_changes(get)) return nullptr;
    if (!summary_.is_invariant(object)) return nullptr;
    return hold(get, get.field->name, guard_.is_not_null(object));
  }

  Variable* local_for(Operation& element) {
    Expr &array = *element.operands[0], &index = *element.operands[1];
    if (!summary_.is_invariant(array) || !summary_.is_invariant(index)) return nullptr;
    Exprs others;
    bool is_stored_in = false;
    for (const Operation* store : stores_) {
      Expr* other = store->operands[0];
      if (other->type->element->is_reference() != element.type->is_reference()) continue;
      if (!summary_.is_invariant(*other)) return nullptr;
      if (!is_same(other, &array)) {
        others.push_back(other);
      } else if (std::exchange(is_stored_in, true) || summary_.is_invariant(*store->operands[1]) ||
                 comes_before(*store, element)) {
        return nullptr;
      }
    }
    for (const Expr* other : others) guard_.require_different(array, *other);
    if (is_stored_in) {
      guard_.context.hoistable_elements.insert(&element);
      return nullptr;
    }
    return hold(element, name_for(element), guard_.is_index(array, index));
  }

  bool comes_before(const Expr& one, const Expr& other) const {
    const Expr* first = nullptr;
    for_each_node(loop_, [&](Expr& node) {
      if (!first && (&node == &one || &node == &other)) first = &node;
    });
    return first == &one;
  }

  // Such as `item.weight()`, where several classes have their own.
  Variable* local_for(Call& call) {
    const Function& getter = *call.function;
    if (!getter.is_dispatcher() || call.operands.size() != 1 || call.type != &kInt ||
        !summary_.is_invariant(*call.operands[0]) || summary_.effects().fields_written != 0 ||
        !guard_.context.effects.only_reads(getter) || !reads_only_fields(getter))
      return nullptr;
    return hold(call, getter.name, guard_.is_not_null(*call.operands[0]));
  }

  // The C compiler dare not divide before the loop, and has no vectors for it inside.
  Variable* local_for_quotient(Operation& division) {
    Expr &dividend = *division.operands[0], &divisor = *division.operands[1];
    if (divisor.is<Constant>() || !summary_.is_invariant(dividend) ||
        !summary_.is_invariant(divisor))
      return nullptr;
    return hold(division, "quotient", guard_.is_not_null(divisor));
  }

  std::string_view name_for(const Operation& element) const {
    const Variable *array = local_read_by(element.operands[0]),
                   *index = local_read_by(element.operands[1]);
    if (!array || array->name.empty()) return element.type->element ? "row" : "element";
    const std::string_view last = index && !index->name.empty() ? index->name : "element";
    return build_.arena().copy(fmt::format("{:.32}_{:.32}", array->name, last));
  }

  Variable* hold(const Expr& original, std::string_view name, Expr* exists) {
    Expr* value = guard_.portable(original);
    for (auto [each, local] : held_) {
      if (is_same_or_same_call(each, value)) return local;
    }
    // Code that trusts such a value not to be null may run on either side of a test.
    if (value->type == &kString || guard_.context.nulls.is_never_null(*value))
      guard_.require(guard_.copy(*exists));
    Variable* local =
        guard_.declare(name, build_.choice(exists, value, build_.zero(value->type), value->type));
    held_.emplace_back(value, local);
    return local;
  }

  Loop& loop_;
  Guard& guard_;
  const Builder& build_;
  LoopSummary summary_;
  std::vector<const Operation*> stores_;
  std::vector<std::pair<Expr*, Variable*>> held_;
  std::unordered_map<const Variable*, const Expr*> aliases_;  // locals that are the same each round
};

}  // namespace

// The first round may find the rows that are stored in, without which no number can be held.
void hold_fixed_values(Loop& loop, Guard& guard) {
  Holder holder(loop, guard);
  for (int round = 0; round < 2; ++round) {
    for_each_child(loop, [&](Expr*& part) { holder.visit(part); });
  }
}

}  // namespace t2c::core
