// Finds the variables that count: locals that are only stepped from a start, and parameters that
// are given nothing else. Bisections for such keys take nearly the same turns one after another, so
// the processor guesses them well. This is advice: no result depends on it.
#include "cgen/analysis/loops.h"
#include "cgen/analysis/passes.h"
#include "cgen/analysis/shapes.h"

namespace t2c::core {
namespace {

class Finder {
 public:
  explicit Finder(Context& context) : ordered_(context.ordered_keys) {}

  // Its callers have been seen.
  void visit(const Function& function) {
    for_each_node(*function.body, [this](Expr& node) { note_setting(node); });
    for_each_node(*function.body, [this](Expr& node) {
      if (auto* call = node.as<Call>()) note_arguments(*call);
    });
  }

 private:
  void note_setting(Expr& node) {
    const Variable* variable = variable_set_by(node);
    if (!variable || variable->type != &kInt) return;
    const bool is_step = node.is<Assign>() && step_of(*node.as<Assign>());
    if (is_step || !as_strict(node)->operands[0]->is<Constant>()) note(variable, is_step);
  }

  void note_arguments(Call& call) {
    const std::vector<Variable*>& parameters = call.function->parameters;
    for (size_t i = 0; i < std::min(parameters.size(), call.operands.size()); ++i) {
      if (parameters[i]->type == &kInt && !call.operands[i]->is<Constant>())
        note(parameters[i], ordered_.contains(local_read_by(call.operands[i])));
    }
  }

  // One value that is out of order spoils it.
  void note(const Variable* variable, bool is_in_order) {
    if (is_in_order && !spoilt_.contains(variable)) {
      ordered_.insert(variable);
    } else {
      ordered_.erase(variable);
      spoilt_.insert(variable);
    }
  }

  std::unordered_set<const Variable*>& ordered_;
  std::unordered_set<const Variable*> spoilt_;
};

}  // namespace

void find_ordered_keys(Context& context) {
  if (context.calls.is_large(context.program)) return;
  Finder finder(context);
  for (auto group = context.calls.groups.rbegin(); group != context.calls.groups.rend(); ++group) {
    for (const Function* function : *group) {
      if (function->body) finder.visit(*function);
    }
  }
}

}  // namespace t2c::core
