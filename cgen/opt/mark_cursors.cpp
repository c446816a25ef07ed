// A cursor is a field or global that a function both steps and uses as an index, like `top` in
// `top = top - 1; return stack[top]`. It goes through memory from one call to the next. A processor
// passes it on sooner if the load need not extend its sign, so it is marked for use as unsigned.
#include <unordered_set>

#include "cgen/analysis/shapes.h"
#include "cgen/core/builder.h"
#include "cgen/opt/passes.h"

namespace t2c::core {
namespace {

class Cursors {
 public:
  explicit Cursors(Expr& body) {
    for_each_node(body, [this](Expr& node) { note_store(node); });
    if (!places_.empty()) for_each_node(body, [this](Expr& node) { note_temporary(node); });
  }

  bool empty() const { return places_.empty(); }

  // A cursor, perhaps with a constant added.
  bool includes(Expr* value) const {
    if (const auto* get = value->as<GetField>()) return places_.contains(get->field);
    if (const auto* read = value->as<Read>()) return places_.contains(read->variable);
    const auto* sum = value->as<Operation>();
    return sum && (wrapping(sum->op) == Op::kAdd || wrapping(sum->op) == Op::kSubtract) &&
           sum->operands[1]->is<Constant>() && includes(sum->operands[0]);
  }

 private:
  void note_store(Expr& node) {
    const auto* store = node.as<SetField>();
    if (store && store->field->type == &kInt) places_.insert(store->field);
    const Variable* variable = variable_set_by(node);
    if (variable && variable->is_global() && variable->type == &kInt) places_.insert(variable);
  }

  void note_temporary(Expr& node) {
    const Variable* local = variable_set_by(node);
    if (local && local->storage == Variable::kTemporary && includes(as_strict(node)->operands[0]))
      places_.insert(local);
  }

  std::unordered_set<const void*> places_;  // fields, globals, and temporaries that copy one
};

}  // namespace

// Any index has passed its check, or needs none, so it is not negative.
void mark_cursors(Context& context, Function& function) {
  Cursors cursors(*function.body);
  if (cursors.empty()) return;
  for_each_node(*function.body, [&](Expr& node) {
    if (!as_element(&node)) return;
    Expr*& index = as_strict(node)->operands[1];
    if (cursors.includes(index))
      index = Builder(context.program, index->span).operation(Op::kCursor, {index});
  });
}

}  // namespace t2c::core
