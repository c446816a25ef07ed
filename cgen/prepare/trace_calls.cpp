// Under -g a run-time error lists the calls that led to it. So a function that may fail keeps a
// record from its entry to its return, and notes in it the place of each call that may fail.
#include "cgen/analysis/shapes.h"
#include "cgen/core/text.h"
#include "cgen/prepare/insert.h"
#include "cgen/prepare/passes.h"

namespace t2c::core {
namespace {

// A result that may fail is worked out while the record is still there.
void leave_at_returns(Context& context, Function& function) {
  Insertions insertions;
  for_each_node(*function.body, [&](Expr& node) {
    auto* exit = node.as<Return>();
    if (!exit) return;
    Builder at(context.program, node.span);
    if (exit->value && context.effects.of_tree(*exit->value).has(Effects::kStops)) {
      Variable* result = at.add_local(&function, "result", function.result);
      insertions[exit].push_back(at.declare(result, std::exchange(exit->value, at.read(result))));
    }
    insertions[exit].push_back(at.operation(Op::kLeave, {}));
  });
  insert_before_nodes(context.program, function, insertions);
}

void note_places_of_calls(Context& context, Function& function) {
  Insertions insertions;
  for_each_node(*function.body, [&](Expr& node) {
    if (!node.is<Call>() || !context.effects.own(node).has(Effects::kStops)) return;
    insertions[&node] = {Builder(context.program, node.span).operation(Op::kCalling, {})};
  });
  insert_before_nodes(context.program, function, insertions);
}

}  // namespace

void trace_calls(Context& context, Function& function) {
  const bool may_fail = context.effects.of_calls[&function].has(Effects::kStops);
  if (!context.settings.traces_calls() || !may_fail) return;
  leave_at_returns(context, function);
  note_places_of_calls(context, function);

  Builder at(context.program, function.span);
  Block& body = *function.body->as<Block>();
  Exprs items = {at.operation(Op::kEnter, {at.text(full_name(function))})};
  items.insert(items.end(), body.items.begin(), body.items.end());
  if (function.result == &kVoid && !never_ends_normally(body)) {
    items.push_back(at.at({}).operation(Op::kLeave, {}));
  }
  body.items = List(at.arena(), items);
}

}  // namespace t2c::core
