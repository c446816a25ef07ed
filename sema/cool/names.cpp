// The second pass links each bare name to its declaration, and each type inside an expression to
// its class. Only here is it known whether `break` is a variable or a jump. Names after a `.` must
// wait for types.
#include <unordered_map>
#include <unordered_set>

#include "ast/cool/walk.h"
#include "sema/cool/check.h"
#include "sema/inheritance.h"
#include "sema/messages.h"

namespace t2c::cool {
namespace {

class NamePass {
 public:
  NamePass(const Program& program, const Symbols& symbols, Workspace& workspace)
      : program_(program),
        symbols_(symbols),
        damage_(workspace.damage),
        diagnostics_(workspace.diagnostics),
        types_{symbols, workspace, nullptr} {}

  void run() {
    for (Class* klass : program_.classes) {
      if (!klass->is_written()) continue;
      types_.klass = klass;
      for (const Variable* attribute : klass->attributes) resolve(attribute->initialiser());
      for (const Method* method : klass->methods) resolve(*method);
    }
  }

 private:
  void resolve(const Method& method) {
    reported_ = {};
    locals_.open();
    for (Variable* parameter : method.parameters) {
      if (const Variable* first = locals_.declare(parameter->name.name, parameter)) {
        report_duplicate(diagnostics_, "parameter", parameter->name, first->name.span);
        if (first->declared.type != parameter->declared.type) parameter->declared.type = {};
      }
    }
    resolve(method.body);
    locals_.close();
  }

  void resolve(Expr* expr) {
    if (expr) expr->visit([this](auto& node) { resolve(node); });
  }

  void resolve(const Expr& expr) {
    for_each_child(expr, [this](Expr& child) { resolve(&child); });
  }

  void resolve(New& creation) {
    types_.resolve(creation.klass);
    const Class* klass = creation.klass.type.klass;
    if (klass) check_creation(diagnostics_, creation.klass.name, klass->foreign);
  }

  void resolve(Dispatch& call) {
    types_.resolve_class(call.ancestor, "the class after `@`");
    resolve(call.receiver);
    for (Expr* argument : call.arguments) resolve(argument);
  }

  // A binding is visible in the later ones, but not in its own initialiser.
  void resolve(Let& let) {
    locals_.open();
    for (Variable* binding : let.bindings) {
      types_.resolve(*binding, "a `let` variable", true);
      resolve(binding->initialiser());
      locals_.declare(binding->name.name, binding);
    }
    resolve(let.body);
    locals_.close();
  }

  void resolve(Case& selection) {
    resolve(selection.subject);
    std::unordered_map<const Class*, Span> taken;
    for (const CaseBranch* branch : selection.branches) {
      Variable& variable = *branch->variable;
      types_.resolve(variable, "a `case` variable", false);
      const auto& [name, type] = variable.declared;
      if (auto [first, is_new] = taken.emplace(type.klass, name.span); !is_new && type.klass) {
        diagnostics_.error(name.span, "this `case` has two branches for `{}`", name)
            .note(first->second, "the first is here");
      }
      locals_.open();
      locals_.declare(variable.name.name, &variable);
      resolve(branch->body);
      locals_.close();
    }
  }

  void resolve(Loop& loop) {
    for (Expr* part : {loop.init, loop.test, loop.step}) resolve(part);
    ++loop_bodies_;
    resolve(loop.body);
    --loop_bodies_;
  }

  void resolve(Jump& jump) { check_in_loop(jump.span, jump.is_break ? "BREAK" : "CONTINUE"); }

  void check_in_loop(Span span, std::string_view word) {
    if (loop_bodies_ == 0) diagnostics_.error(span, "`{}` is not in the body of a loop", word);
  }

  void resolve(Assign& assign) {
    auto* use = assign.target->as<NameUse>();
    if (!use) {
      resolve(assign.target);
    } else if (use->name == "self") {
      diagnostics_.error(use->span, "`self` cannot be assigned");
    } else if (!find_variable(*use)) {
      report_unknown(*use);
    }
    resolve(assign.value);
  }

  void resolve(NameUse& use) {
    if (use.name == "self") {
      use.meaning = NameUse::kSelf;
      return;
    }
    if (find_variable(use)) return;
    if (use.name != "break" && use.name != "continue") return report_unknown(use);
    if (program_.dialect == Dialect::kStanford) {
      diagnostics_.error(use.span, "`{}` is an extension, which --std=stanford refuses", use.name)
          .hint("there is no variable `{}`", use.name);
      return;
    }
    use.meaning = use.name == "break" ? NameUse::kBreak : NameUse::kContinue;
    if (!may_be_declared(use.name)) check_in_loop(use.span, use.name.text());
  }

  bool find_variable(NameUse& use) {
    use.variable = locals_.find(use.name);
    if (!use.variable) use.variable = symbols_.attributes.find(*types_.klass, use.name);
    if (!use.variable) return false;
    use.variable->is_used = true;
    check_access(*use.variable, use.span, types_.klass, diagnostics_);
    return true;
  }

  bool may_be_declared(Name name) const {
    return damage_.may_hide(name) || types_.klass->lost_ancestor;
  }

  void report_unknown(const NameUse& use) {
    if (may_be_declared(use.name) || !reported_.insert(use.name).second) return;
    Diagnostic& error = diagnostics_.error(use.span, "there is no variable `{}`", use.name);
    if (symbols_.methods.find(*types_.klass, use.name)) {
      error.hint("to call the method, write `{}(...)`", use.name);
    } else if (use.name == "null" || use.name == "void" || use.name == "nil") {
      error.hint("a variable that is given no value is void, and `isvoid` tests for that");
    } else if (use.name == "super") {
      error.hint("to call a parent's method, write `self@Parent.method(...)`");
    } else if (use.name == "this") {
      error.suggest("self");
    } else {
      NearestName nearest(use.name.text());
      locals_.offer_names(nearest).offer("true").offer("false").offer("self");
      error.suggest(offer_members(nearest, types_.klass, &Class::attributes).best());
    }
  }

  const Program& program_;
  const Symbols& symbols_;
  const Damage& damage_;
  Diagnostics& diagnostics_;
  TypeResolver types_;  // for the current class
  Scopes<Variable> locals_;
  unsigned loop_bodies_ = 0;           // around the current expression
  std::unordered_set<Name> reported_;  // in this method
};

}  // namespace

void resolve_names(const Program& program, const Symbols& symbols, Workspace& workspace) {
  NamePass(program, symbols, workspace).run();
}

}  // namespace t2c::cool
