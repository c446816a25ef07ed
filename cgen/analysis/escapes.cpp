// One walk with union-find. It ignores the order of statements, so it holds for any tree.
#include "cgen/analysis/escapes.h"

namespace t2c::core {

Escapes::Escapes(const Function& function, const FateTable& fates)
    : fates_(fates), sets_(kFirstLocal + function.variable_count) {
  for (Set set = 0; set < sets_.size(); ++set) sets_[set].parent = set;
  Set result = flow(*function.body);
  sets_[find(result)].is_returned = true;
}

Escapes::Set Escapes::find(Set set) {
  while (sets_[set].parent != set) set = sets_[set].parent = sets_[sets_[set].parent].parent;
  return set;
}

Escapes::Set Escapes::join(Set one, Set other) {
  if (one == kUntracked || other == kUntracked) return one + other;
  one = find(one);
  Entry& joined = sets_[find(other)];
  joined.parent = one;
  sets_[one].escapes |= joined.escapes;
  sets_[one].is_returned |= joined.is_returned;
  return one;
}

Escapes::Set Escapes::add_source(const Expr& node) {
  if (node.type->kind != Type::kObject) return kUntracked;
  auto set = static_cast<Set>(sets_.size());
  sets_.push_back({set});
  return sources_[&node] = set;
}

Escapes::Set Escapes::flow_through_call(Call& call) {
  Set result = add_source(call);
  for (size_t i = 0; i < call.operands.size(); ++i) {
    Set argument = flow(*call.operands[i]);
    Fate parameter = fates_.of(*call.function, i);
    if (parameter.may_escape) sets_[find(argument)].escapes = true;
    if (parameter.may_be_returned && result != kUntracked) join(result, argument);
  }
  return result;
}

// Returns the set of the expression's value.
Escapes::Set Escapes::flow(Expr& expr) {
  bool is_object = expr.type->kind == Type::kObject;
  if (auto* read = expr.as<Read>()) {
    return is_object && !read->variable->is_global() ? set_of(read->variable) : kUntracked;
  }
  if (auto* call = expr.as<Call>()) return flow_through_call(*call);

  const auto* operation = expr.as<Operation>();
  const Variable* variable = variable_set_by(expr);
  bool stores_all = expr.is<New>() || (variable && variable->is_global());
  bool stores_last =
      expr.is<SetField>() ||
      (operation && (operation->op == Op::kSetElement || operation->op == Op::kNewArray));
  Set last = kUntracked;
  Set any = kUntracked;
  for_each_child(expr, [&](Expr* child) {
    last = flow(*child);
    if (stores_all) sets_[find(last)].escapes = true;
    if (expr.is<If>() && is_object) any = join(any, last);
  });

  if (stores_last) sets_[find(last)].escapes = true;
  if (expr.is<Return>()) sets_[find(last)].is_returned = true;
  if (variable && !variable->is_global()) join(set_of(variable), last);
  if (expr.is<New>()) return add_source(expr);
  bool passes_last_on = expr.is<Block>() || (operation && operation->op == Op::kCast);
  return is_object && passes_last_on ? last : any;
}

}  // namespace t2c::core
