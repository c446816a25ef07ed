// The last pass, for a program with no errors: fields and locals that are never used, and locals
// that may be read before they are assigned. A local counts as assigned after an `if` only if both
// branches assign it, and never by a loop's body, which may not run.
#include <algorithm>
#include <vector>

#include "ast/tool/walk.h"
#include "sema/tool/check.h"

namespace t2c::tool {
namespace {

std::string_view default_value(const Type* type) {
  return type == &kInt ? "0" : type == &kBool ? "false" : "null";
}

class AssignmentPass {
 public:
  AssignmentPass(const Method& method, Diagnostics& diagnostics)
      : diagnostics_(diagnostics),
        assigned_(method.parameters.size() + method.body->locals.size()),
        warned_(assigned_.size()) {
    std::fill_n(assigned_.begin(), method.parameters.size(), true);
  }

  template <class Parent>
  void walk_children(Parent& parent) {
    for_each_child(parent, [&](auto& child) { walk(child); });
  }

 private:
  void walk(Expr& expr) {
    auto* use = expr.as<VariableUse>();
    if (!use) return walk_children(expr);
    const Variable& variable = *use->variable;
    if (variable.owner || assigned_[variable.index] || warned_[variable.index]) return;
    warned_[variable.index] = true;
    diagnostics_.warning(use->span, "`{}` may be read before it is assigned", use->name)
        .hint("it is then {}", default_value(variable.declared.type));
  }

  void walk(Statement& statement) {
    if (auto* assign = statement.as<Assign>()) {
      walk(*assign->value);
      if (!assign->target->variable->owner) mark(assign->target->variable->index);
    } else if (auto* choice = statement.as<If>()) {
      walk(*choice);
    } else if (auto* loop = statement.as<While>()) {
      walk(*loop->condition);
      walk_branch(loop->body);
    } else {
      walk_children(statement);
    }
  }

  void walk(If& choice) {
    walk(*choice.condition);
    std::vector<uint32_t> by_then = walk_branch(choice.then);
    std::ranges::sort(by_then);
    for (uint32_t index : walk_branch(choice.otherwise)) {
      if (std::ranges::binary_search(by_then, index)) mark(index);
    }
  }

  // Returns the locals that the branch assigns, and forgets that it did.
  std::vector<uint32_t> walk_branch(Statement* branch) {
    std::vector<uint32_t> outer = std::exchange(newly_assigned_, {});
    if (branch) walk(*branch);
    for (uint32_t index : newly_assigned_) assigned_[index] = false;
    return std::exchange(newly_assigned_, std::move(outer));
  }

  void mark(uint32_t index) {
    if (!assigned_[index]) newly_assigned_.push_back(index);
    assigned_[index] = true;
  }

  Diagnostics& diagnostics_;
  std::vector<bool> assigned_;
  std::vector<bool> warned_;
  std::vector<uint32_t> newly_assigned_;  // in the current branch
};

void warn_unused(List<Variable*> variables, std::string_view kind, Diagnostics& diagnostics) {
  for (const Variable* each : variables) {
    if (!each->is_used)
      diagnostics.warning(each->name.span, "{} `{}` is never used", kind, each->name);
  }
}

}  // namespace

void give_warnings(Program& program, Diagnostics& diagnostics) {
  for (Class* klass : program.classes) {
    warn_unused(klass->fields, "field", diagnostics);
    for (Method* method : klass->methods) {
      warn_unused(method->body->locals, "variable", diagnostics);
      AssignmentPass(*method, diagnostics).walk_children(*method->body);
    }
  }
}

}  // namespace t2c::tool
