// The second pass links each use of a variable or class to its declaration. A method's
// parameters and locals are one scope, and hide the fields. Method names must wait for types.
#include <unordered_set>

#include "ast/tool/walk.h"
#include "sema/inheritance.h"
#include "sema/messages.h"
#include "sema/tool/check.h"

namespace t2c::tool {
namespace {

class NamePass {
 public:
  NamePass(Program& program, const Symbols& symbols, Workspace& workspace)
      : program_(program),
        symbols_(symbols),
        damage_(workspace.damage),
        diagnostics_(workspace.diagnostics) {}

  void run() {
    resolve_children(*program_.entry);
    for (Class* klass : program_.classes) {
      class_ = klass;
      for (Method* method : klass->methods) resolve(*method);
    }
  }

 private:
  void resolve(Method& method) {
    locals_.open();
    reported_.clear();
    uint32_t count = 0;
    for (Variable* parameter : method.parameters) declare(*parameter, count++, method);
    for (Variable* local : method.body->locals) {
      resolve_type(local->declared, program_, symbols_, diagnostics_);
      declare(*local, count++, method);
    }
    resolve_children(*method.body);
    locals_.close();
  }

  void declare(Variable& variable, uint32_t index, const Method& method) {
    variable.index = index;
    if (!variable.name.name) return;
    Variable* first = locals_.declare(variable.name.name, &variable);
    if (!first) return;
    size_t parameters = method.parameters.size();
    if (first->index < parameters && index >= parameters) {
      diagnostics_
          .error(variable.name.span, "local `{}` has the name of a parameter", variable.name)
          .note(first->name.span, "the parameter is here");
    } else {
      report_duplicate(diagnostics_, index < parameters ? "parameter" : "variable", variable.name,
                       first->name.span);
    }
    if (first->declared.type != variable.declared.type) variable.declared.type = &kUnknown;
  }

  template <class Parent>
  void resolve_children(Parent& parent) {
    for_each_child(parent, [&](auto& child) { resolve(child); });
  }

  void resolve(Statement& statement) { resolve_children(statement); }

  void resolve(Expr& expr) {
    if (auto* use = expr.as<VariableUse>()) {
      use->variable = locals_.find(use->name);
      if (!use->variable && class_) use->variable = symbols_.fields.find(*class_, use->name);
      if (!use->variable) return report_unknown(*use);
      use->variable->is_used = true;
    } else if (auto* creation = expr.as<NewObject>()) {
      Class* klass = find_class(creation->klass.name, program_, symbols_, diagnostics_);
      if (!klass) return;
      creation->klass.type = &klass->type;
      check_creation(diagnostics_, creation->klass.name, klass->foreign);
    } else if (expr.is<This>() && !class_) {
      diagnostics_.error(expr.span, "there is no `this` in the program's entry point")
          .hint("make an object with `new`");
    } else {
      resolve_children(expr);
    }
  }

  void report_unknown(const VariableUse& use) {
    if (use.name == "null") {
      diagnostics_.error(use.span, "Tool has no `null`")
          .hint("use a Bool field, or an object of a class that stands for nothing");
      return;
    }
    if (damage_.may_hide(use.name) || (class_ && class_->lost_ancestor)) return;
    if (!reported_.insert(use.name).second) return;

    Diagnostic& error = diagnostics_.error(use.span, "there is no variable `{}`", use.name);
    if (!class_) {
      error.hint("the entry point has no variables; do the work in a method of a class");
    } else if (symbols_.methods.find(*class_, use.name)) {
      error.hint("to call the method, write `this.{}(...)`", use.name);
    } else if (symbols_.classes.find(use.name)) {
      error.hint("to make an object of the class, write `new {}()`", use.name);
    } else if (use.name == "super") {
      error.hint("Tool has no `super`; give the parent's code a method of its own");
    }
    NearestName nearest(use.name.text());
    locals_.offer_names(nearest).offer("true").offer("false").offer("this");
    error.suggest(offer_members(nearest, class_, &Class::fields).best());
  }

  Program& program_;
  const Symbols& symbols_;
  const Damage& damage_;
  Diagnostics& diagnostics_;
  const Class* class_ = nullptr;
  Scopes<Variable> locals_;
  std::unordered_set<Name> reported_;  // in this method
};

}  // namespace

void resolve_names(Program& program, const Symbols& symbols, Workspace& workspace) {
  NamePass(program, symbols, workspace).run();
}

}  // namespace t2c::tool
